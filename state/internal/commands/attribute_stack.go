package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/matrix"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
)

const maxAttributeStackDepth = 32

// attributeStacks are the stacks of 21.6. Their frames keep their memory when popped.
type attributeStacks struct {
	server []attributeFrame
	client []clientFrame
}

// An attributeFrame has room for every group, and holds those of its mask.
type attributeFrame struct {
	mask gl.Bitfield
	// switches holds those of the table's stacked capabilities.
	switches []bool

	current        [model.AttributeCount]matrix.Vector
	materials      [model.AttributeUpper - model.AttributeMaterial]matrix.Vector
	rasterPosition model.RasterPosition
	evaluators     evaluatorState
	listBase       gl.Name
	hints          hintState

	matrixMode      gl.Enum
	normals         model.NormalState
	clip            model.ClipState
	clipPlanes      model.ClipPlanes
	viewport        model.ViewportState
	lighting        model.LightingState
	provokingVertex gl.Enum
	colorClamp      model.ColorClampState

	point           model.PointState
	pointParameters model.PointParameters
	line            model.LineState
	polygon         model.PolygonState
	polygonStipple  model.PolygonStipple
	multisample     model.MultisampleState

	textures       *savedTextures
	lodBiases      [model.MaxTextureCoords]float32
	textureEnables model.TextureEnables
	texGen         model.TexGenState
	texEnv         model.TexEnvState
	fog            model.FogState

	scissor   model.ScissorState
	alphaTest model.AlphaTestState
	stencil   model.StencilState
	depth     model.DepthState
	blend     model.BlendState

	clearValues clearValues
	srgb        bool
	// The colour buffers are chosen from the window's, or from a framebuffer object's attachments.
	drawBuffers              [model.MaxDrawBuffers]gl.Enum
	readBuffer               gl.Enum
	drawsWindow, readsWindow bool
	transfer                 pixel.Transfer
	pixelZoom                [2]float32
}

func (t *stateTable) addAttributeStacks() {
	t.legacyValue(gl.ATTRIB_STACK_DEPTH, func(c *Context) value { return ints(len(c.stacks.server)) })
	t.legacyValue(gl.CLIENT_ATTRIB_STACK_DEPTH, func(c *Context) value { return ints(len(c.stacks.client)) })
	for _, name := range []gl.Enum{gl.MAX_ATTRIB_STACK_DEPTH, gl.MAX_CLIENT_ATTRIB_STACK_DEPTH} {
		t.legacyValue(name, func(*Context) value { return ints(maxAttributeStackDepth) })
	}
}

// pushFrame returns the new top of a stack, or raises an error and returns nil.
func pushFrame[T any](c *Context, stack *[]T) *T {
	switch depth := len(*stack); depth {
	case maxAttributeStackDepth:
		c.fail(gl.STACK_OVERFLOW, "the stack is full")
		return nil
	case cap(*stack):
		*stack = append(*stack, *new(T))
	default:
		*stack = (*stack)[:depth+1]
	}
	return &(*stack)[len(*stack)-1]
}

// popFrame returns the old top of a stack, or raises an error and returns nil.
func popFrame[T any](c *Context, stack *[]T) *T {
	last := len(*stack) - 1
	if last < 0 {
		c.fail(gl.STACK_UNDERFLOW, "the stack is empty")
		return nil
	}
	top := &(*stack)[last]
	*stack = (*stack)[:last]
	return top
}

func (c *Context) glPushAttrib(mask gl.Bitfield) {
	if frame := pushFrame(c, &c.stacks.server); frame != nil {
		frame.mask = mask
		exchange{c, frame, false}.groups()
	}
}

func (c *Context) glPopAttrib() {
	if frame := popFrame(c, &c.stacks.server); frame != nil {
		exchange{c, frame, true}.groups()
	}
}

// A clientFrame is one entry of glPushClientAttrib's stack. It holds references to its buffers.
type clientFrame struct {
	mask         gl.Bitfield
	pack, unpack pixel.Store
	arrays       model.ArrayState
	contents     model.VertexArray
	buffers      [len(clientBufferTargets)]*model.Buffer
}

var clientBufferTargets = [...]struct {
	target model.BufferTarget
	group  gl.Bitfield
}{
	{model.ArrayBuffer, gl.CLIENT_VERTEX_ARRAY_BIT},
	{model.PixelPackBuffer, gl.CLIENT_PIXEL_STORE_BIT}, {model.PixelUnpackBuffer, gl.CLIENT_PIXEL_STORE_BIT},
}

func (c *Context) glPushClientAttrib(mask gl.Bitfield) {
	frame := pushFrame(c, &c.stacks.client)
	if frame == nil {
		return
	}
	frame.mask, frame.pack, frame.unpack, frame.arrays = mask, c.pack, c.unpack, c.Arrays
	for i, row := range clientBufferTargets {
		model.Assign(&frame.buffers[i], c.Buffers.Bound[row.target])
	}
	if mask&gl.CLIENT_VERTEX_ARRAY_BIT != 0 {
		frame.contents.CopyFrom(c.Arrays.Bound)
	}
}

func (c *Context) glPopClientAttrib() {
	frame := popFrame(c, &c.stacks.client)
	if frame == nil {
		return
	}
	for i, row := range clientBufferTargets {
		if saved := frame.buffers[i]; frame.mask&row.group != 0 {
			model.Assign(&c.Buffers.Bound[row.target], pick(saved != nil && saved.Deleted, nil, saved))
		}
	}
	if frame.mask&gl.CLIENT_PIXEL_STORE_BIT != 0 {
		c.pack, c.unpack = frame.pack, frame.unpack
	}
	if saved := &frame.arrays; frame.mask&gl.CLIENT_VERTEX_ARRAY_BIT != 0 {
		c.Arrays.ClientTexture = saved.ClientTexture
		c.Arrays.Restart, c.Arrays.RestartFixed, c.Arrays.RestartIndex = saved.Restart, saved.RestartFixed, saved.RestartIndex
		if !saved.Bound.Deleted {
			c.Arrays.Bound = saved.Bound
			c.Arrays.Bound.CopyFrom(&frame.contents)
			c.Dirty |= model.DirtyVertexArray
		}
	}
	frame.releaseBuffers()
}

func (f *clientFrame) releaseBuffers() {
	for i := range f.buffers {
		model.Assign(&f.buffers[i], nil)
	}
	if f.mask&gl.CLIENT_VERTEX_ARRAY_BIT != 0 {
		f.contents.ReleaseBuffers()
	}
}
