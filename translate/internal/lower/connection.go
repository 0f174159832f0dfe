package lower

import (
	"fmt"
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/link"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// connection carries one stage's outputs to the next stage and to transform feedback.
//
// OpenGL limits components where Vulkan limits locations, so varyings are cut into cells and packed. Each cell that
// something reads travels on a wire. Built-in varyings do too, but for what the rasterizer itself needs.
type connection struct {
	wires     []*wire
	locations int // that the wires take
	// inputWires gives the wire of each cell of an input, or nil. backWires has those of the back colours.
	inputWires, backWires map[*link.Varying][]*wire
	// native places the varyings that are declared as they are, not packed.
	native map[*link.Varying]nativePlace
}

// class is what wires must have in common to share a location.
type class struct {
	// interpolation holds the qualifiers of a wire of floats. Any other carries bits, as flat uints.
	interpolation string
	isFloat       bool
	stream        int
}

// wire carries one cell: a scalar or vector of at most four words, from a varying or a hiddenValue.
type wire struct {
	class
	// from is nil if the wire is hidden.
	from   *link.Varying
	hidden hiddenValue
	cell   int
	typ    *types.Type
	words  int
	// pieces is one variable for the whole cell or, where room is short, one for each word.
	pieces []piece

	// isXfb is set if transform feedback records the wire, in this buffer and at this offset.
	isXfb          bool
	buffer, offset int
	loggedAt       int // its first word in a record of the log
}

// piece is a Vulkan input or output.
type piece struct{ location, component, words int }

// name returns the piece's name as an "in" or an "out", such as in3zw.
func (p piece) name(direction string) string {
	return fmt.Sprintf("%s%d%s", direction, p.location, "xyzw"[p.component:p.component+p.words])
}

// place returns the piece's layout qualifiers.
func (p piece) place() string {
	if p.component == 0 {
		return fmt.Sprintf("location = %d", p.location)
	}
	return fmt.Sprintf("location = %d, component = %d", p.location, p.component)
}

// carrier returns the type in which so many of the wire's words travel.
func (w *wire) carrier(words int) *types.Type {
	if w.isFloat {
		return types.Vector(types.KindFloat, words)
	}
	return types.Vector(types.KindUint, words)
}

func (w *wire) pieceType(p piece) string { return w.carrier(p.words).Name }

// connect lays out the outputs of producer. Either stage may be nil.
func (e *emission) connect(producer, consumer *link.Stage) *connection {
	if e.target.Standalone {
		return connectAsDeclared(producer, consumer)
	}
	c := &connection{inputWires: map[*link.Varying][]*wire{}, backWires: map[*link.Varying][]*wire{}}
	if producer == nil {
		return c
	}
	if producer.Stage == glsl.TessControl {
		e.placeNatively(c, producer, consumer)
		e.addHiddenWires(c, producer)
		for _, w := range c.wires {
			w.pieces = []piece{{location: c.locations, words: w.words}}
		}
		e.ControlLocations = c.locations + len(c.wires)
		return c
	}
	if consumer != nil {
		for _, input := range consumer.Inputs {
			if input.Active && !e.staysBuiltin(input) && !e.isSystemValue(consumer.Stage, input) {
				e.connectInput(c, producer, consumer, input)
			}
		}
	}
	if e.variant.Capture {
		for _, output := range producer.XfbOutputs {
			c.connectXfb(output, producer.Streams > 1)
		}
	}
	e.addHiddenWires(c, producer)
	c.pack(false)
	if c.locations > roomyLocations {
		c.pack(true)
		c.dropExcess(e.locations())
	}
	return c
}

// connectInput gives a wire to each cell of an input that the producer writes.
func (e *emission) connectInput(c *connection, producer, consumer *link.Stage, input *link.Varying) {
	var carried class
	if consumer.Stage == glsl.Fragment {
		carried = e.fragmentClass(input)
	}
	source := producer.Source(input)
	if source == nil {
		source = sourceByOrder(producer, consumer, input)
	}
	if sides, isColor := link.FrontAndBack[input.Key]; isColor {
		source = producer.NamedOutput(sides[0])
		if back := producer.NamedOutput(sides[1]); back != nil && e.variant.TwoSided {
			c.backWires[input] = []*wire{c.wire(back, 0, types.Vec4, carried)}
		}
	}
	var offered []link.Cell
	if source != nil && source.Active {
		offered = source.Cells()
	}
	cells := input.Cells()
	c.inputWires[input] = make([]*wire, len(cells))
	for i, cell := range cells {
		if source != nil && input.Key == "gl_TexCoord" && (input.Elements&source.Elements>>i&1 == 0 || carried.isFloat && e.variant.CoordReplace>>i&1 != 0) {
			continue
		}
		if i < len(offered) && offered[i].Type.Kind == cell.Type.Kind {
			cellClass := carried
			if cell.Type.Kind != types.KindFloat {
				cellClass = class{}
			}
			c.inputWires[input][i] = c.wire(source, i, offered[i].Type, cellClass)
		}
	}
}

// sourceByOrder pairs varyings of separable programs that have neither names nor locations in common by the order of
// their declarations. OpenGL leaves that undefined, but vendors' drivers do it and programs rely on it.
func sourceByOrder(producer, consumer *link.Stage, input *link.Varying) *link.Varying {
	unlocated := func(list []*link.Varying) []*link.Varying {
		return slices.DeleteFunc(slices.Clone(list), func(v *link.Varying) bool { return v.Builtin || v.Location >= 0 })
	}
	outputs, inputs := unlocated(producer.Outputs), unlocated(consumer.Inputs)
	at := slices.Index(inputs, input)
	if at < 0 || at >= len(outputs) || !link.SameShape(outputs[at].Element(), input.Element()) ||
		slices.ContainsFunc(inputs, func(other *link.Varying) bool { return other.Key == outputs[at].Key }) {
		return nil
	}
	return outputs[at]
}

// fragmentClass returns how a fragment stage's input is interpolated in this variant.
func (e *emission) fragmentClass(input *link.Varying) class {
	_, isColor := link.FrontAndBack[input.Key]
	if input.Interpolation == types.Flat || isColor && input.Interpolation == types.DefaultInterpolation && e.variant.FlatShade {
		return class{}
	}
	carried := class{isFloat: true}
	if input.Interpolation == types.NoPerspective {
		carried.interpolation = "noperspective "
	}
	if input.Sample || e.variant.PerSample {
		carried.interpolation += "sample "
	} else if input.Centroid {
		carried.interpolation += "centroid "
	}
	return carried
}

// wire returns the wire of a cell of an output, and adds one of the given class if there is none.
func (c *connection) wire(from *link.Varying, cell int, t *types.Type, carried class) *wire {
	at := slices.IndexFunc(c.wires, func(w *wire) bool { return w.from == from && w.cell == cell })
	if at >= 0 {
		return c.wires[at]
	}
	added := &wire{class: carried, from: from, cell: cell, typ: t, words: layout.Words(t)}
	c.wires = append(c.wires, added)
	return added
}

// connectXfb marks the wires of an output that transform feedback records, and adds those that no input reads.
func (c *connection) connectXfb(output link.XfbOutput, hasStreams bool) {
	cells, offset := output.Varying.Cells(), output.BufferOffset
	for i := output.Offset; i < output.Offset+layout.Locations(output.Type); i++ {
		w := c.wire(output.Varying, i, cells[i].Type, class{})
		w.isXfb, w.buffer, w.offset = true, output.Buffer, offset
		if hasStreams {
			w.stream = output.Varying.Layout.Stream.Value
		}
		offset += 4 * w.words
	}
}
