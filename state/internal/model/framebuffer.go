package model

import (
	"iter"
	"math/bits"

	"github.com/galvan-gl/galvan/internal/gl"
)

// A Framebuffer is a framebuffer object (chapter 9), or with name zero a default framebuffer.
type Framebuffer struct {
	Object
	// Drawable gives a default framebuffer its images. Without one it is undefined.
	Drawable    *Drawable
	Attachments [AttachmentPoints]Attachment
	DrawBuffers [MaxDrawBuffers]gl.Enum
	ReadBuffer  gl.Enum
	// Empty is the size that the framebuffer has when nothing is attached.
	Empty EmptyFramebuffer
}

func (f *Framebuffer) IsDefault() bool { return f.Name == 0 }

type FramebufferState struct {
	// Names are the share group's in the compatibility profile, as EXT_framebuffer_object has it, and else the context's.
	Names      *Names[Framebuffer]
	Draw, Read *Framebuffer
	// WindowDraw and WindowRead are the default framebuffer, whose two roles may have different drawables.
	WindowDraw, WindowRead Framebuffer
	EverBound              bool
	Renderbuffer           *Renderbuffer
	SRGB                   bool
}

func (f *Framebuffer) Destroy() {
	for i := range f.Attachments {
		f.Attachments[i].Set(Attachment{})
	}
}

// An AttachmentPoint is a colour attachment's number, or one of the two that follow them.
type AttachmentPoint int

const (
	DepthAttachment AttachmentPoint = MaxDrawBuffers + iota
	StencilAttachment
	AttachmentPoints
	// NoAttachment is where a draw or read buffer of GL_NONE points.
	NoAttachment AttachmentPoint = -1
)

// An Attachment has a texture, a renderbuffer or neither (9.2.2).
type Attachment struct {
	Texture      *Texture
	Renderbuffer *Renderbuffer
	Level        int
	// Layer is also a cube map's face.
	Layer   int
	Layered bool
}

func (a *Attachment) isEmpty() bool { return a.Texture == nil && a.Renderbuffer == nil }

func (a *Attachment) Set(to Attachment) {
	Assign(&a.Texture, to.Texture)
	Assign(&a.Renderbuffer, to.Renderbuffer)
	*a = to
}

// IsColorAttachment is true of all 32 enums, also of those past the limit.
func IsColorAttachment(name gl.Enum) bool {
	return name >= gl.COLOR_ATTACHMENT0 && name <= gl.COLOR_ATTACHMENT31
}

// Choosing the colour buffers that are drawn to and read from (17.4.1, 18.2.1).

// ColorBuffers has a bit for each colour attachment point.
type ColorBuffers uint64

// BuffersNamed applies tables 17.4 and 17.5. Buffers that no framebuffer here has, such as the right ones, have no bit.
func BuffersNamed(name gl.Enum) ColorBuffers {
	switch name {
	case gl.FRONT, gl.FRONT_LEFT:
		return 1 << FrontBuffer
	case gl.BACK, gl.BACK_LEFT:
		return 1 << BackBuffer
	case gl.LEFT, gl.FRONT_AND_BACK:
		return 1<<FrontBuffer | 1<<BackBuffer
	case gl.ACCUM:
		return 1 << AccumulationPoint
	}
	return pick(IsColorAttachment(name), ColorBuffers(1)<<((name-gl.COLOR_ATTACHMENT0)&31), 0)
}

func (b ColorBuffers) All() iter.Seq[AttachmentPoint] {
	return func(yield func(AttachmentPoint) bool) {
		for rest := b; rest != 0 && yield(AttachmentPoint(bits.TrailingZeros64(uint64(rest)))); rest &= rest - 1 {
		}
	}
}

// ReadPoint is the attachment that the read buffer selects, or NoAttachment.
func (f *Framebuffer) ReadPoint() AttachmentPoint {
	for point := range BuffersNamed(f.ReadBuffer).All() {
		return point
	}
	return NoAttachment
}

// EmptyFramebuffer holds the parameters of a framebuffer with no attachments (9.2.1).
type EmptyFramebuffer struct{ width, height, layers, samples, fixedSampleLocations int }

// Parameter finds one of table 9.1's parameters, with the name of its limit.
func (e *EmptyFramebuffer) Parameter(name gl.Enum) (*int, gl.Enum) {
	switch name {
	case gl.FRAMEBUFFER_DEFAULT_WIDTH:
		return &e.width, gl.MAX_FRAMEBUFFER_WIDTH
	case gl.FRAMEBUFFER_DEFAULT_HEIGHT:
		return &e.height, gl.MAX_FRAMEBUFFER_HEIGHT
	case gl.FRAMEBUFFER_DEFAULT_LAYERS:
		return &e.layers, gl.MAX_FRAMEBUFFER_LAYERS
	case gl.FRAMEBUFFER_DEFAULT_SAMPLES:
		return &e.samples, gl.MAX_FRAMEBUFFER_SAMPLES
	case gl.FRAMEBUFFER_DEFAULT_FIXED_SAMPLE_LOCATIONS:
		return &e.fixedSampleLocations, gl.NONE
	}
	return nil, gl.NONE
}
