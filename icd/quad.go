package icd

//go:generate shaders/compile.sh

import (
	"embed"
	"encoding/binary"
	"unsafe"
)

//go:embed shaders/*.spv
var shaders embed.FS

// A quad is a rectangle that icd draws for itself, to clear or blit.
type quad struct {
	targets      Targets
	area         Rect
	shader       string // the fragment shader's name in shaders/, if any
	constants    quadConstants
	source       *View
	sampler      *Sampler
	color        ColorMask // of the first target
	depthStencil DepthStencil
	conditional  bool // obey the predicate
}

// quadConstants mirrors Constants in quad.frag.
type quadConstants struct {
	color         [4]uint32
	scale, offset [2]float32
	samples       int32
	stencilBit    uint32
}

const sourceBinding = 1

func outputKind(f Format) string {
	switch f.Numeric() {
	case Sint:
		return "sint"
	case Uint:
		return "uint"
	}
	return "float"
}

func replaceStencil(value, mask uint8) DepthStencil {
	face := StencilFace{Pass: StencilReplace, Compare: Always, Reference: value, WriteMask: mask}
	return DepthStencil{StencilTest: true, Front: face, Back: face}
}

// layer gives a 2D view of one of the view's layers, in its first level.
func (v *View) layer(index int) *View {
	desc := v.desc
	desc.Shape, desc.Levels, desc.Layer, desc.Layers = Shape2D, 1, desc.Layer+index, 1
	return v.image.View(desc)
}

// alone gives targets that are just these aspects of the view.
func (v *View) alone(aspects Aspect) Targets {
	bounds := v.bounds()
	t := Targets{Width: bounds.Width, Height: bounds.Height, Layers: v.desc.Layers}
	if aspects&AspectColor != 0 {
		t.Color[0] = v
	}
	if aspects&AspectDepth != 0 {
		t.Depth = v
	}
	if aspects&AspectStencil != 0 {
		t.Stencil = v
	}
	return t
}

func shaderCode(name string) []uint32 {
	text, _ := shaders.ReadFile("shaders/" + name + ".spv")
	code := make([]uint32, len(text)/4)
	for i := range code {
		code[i] = binary.LittleEndian.Uint32(text[4*i:])
	}
	return code
}

func (e *Encoder) quadProgram(q *quad) *Program {
	if p := e.own.programs[q.shader]; p != nil {
		return p
	}
	desc := ProgramDesc{Code: [StageCount][]uint32{Vertex: shaderCode("vertex")}}
	if q.shader != "" {
		desc.Code[Fragment] = shaderCode(q.shader)
		desc.Bindings = []Binding{{Kind: Constants, Stages: 1 << Fragment, Size: int(unsafe.Sizeof(q.constants))}}
	}
	if q.source != nil {
		desc.Bindings = append(desc.Bindings, Binding{Number: sourceBinding, Kind: Texture, Stages: 1 << Fragment})
	}
	p, err := e.device.NewProgram(desc)
	if !e.ok(err) {
		return nil
	}
	if e.own.programs == nil {
		e.own.programs = map[string]*Program{}
	}
	e.own.programs[q.shader] = p
	return p
}

// drawQuad leaves the encoder's state as it was.
func (e *Encoder) drawQuad(q *quad) {
	program := e.quadProgram(q)
	if program == nil {
		return
	}
	saved, savedSource := e.state, e.slot(sourceBinding, 0).bound
	e.SetTargets(&q.targets)
	// The viewport bounds the quad, and not the scissor; see lavapipe.go.
	viewports := [1]Viewport{{X: float32(q.area.X), Y: float32(q.area.Y), Width: float32(q.area.Width), Height: float32(q.area.Height), Far: 1}}
	e.replaceState(retainedState{
		internal:     true,
		targets:      q.targets,
		program:      program,
		constants:    [StageCount][]byte{Fragment: unsafe.Slice((*byte)(unsafe.Pointer(&q.constants)), unsafe.Sizeof(q.constants))},
		assembly:     Assembly{Topology: Triangles},
		raster:       Raster{ProvokingLast: saved.raster.ProvokingLast},
		depthStencil: q.depthStencil,
		blend:        Blend{Targets: [MaxColorTargets]TargetBlend{{Write: q.color}}},
		viewports:    viewports[:],
	})
	if q.conditional {
		e.state.predicate = saved.predicate
	}
	e.BindTexture(sourceBinding, 0, q.source, q.sampler)
	if e.prepareDraw(0) {
		e.vk.CmdDraw(e.commands(), 3, 1, 0, 0)
	}
	e.bind(sourceBinding, 0, savedSource.buffer, savedSource.format, savedSource.view, savedSource.sampler)
	e.SetTargets(&saved.targets)
	e.replaceState(saved)
}

func (e *Encoder) replaceState(s retainedState) {
	e.stopCapture()
	e.stopMeters()
	e.state, e.dirty = s, dirtyAll
	e.constants.forget()
}
