package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// A vertexInput is one location that the vertex stage reads.
type vertexInput struct {
	slot     model.Attribute
	location uint8
	// numeric is icd.Float, icd.Sint or icd.Uint.
	numeric icd.Numeric
	// double inputs arrive as pairs of uints; upper is set for the location that holds their third and fourth components.
	double, upper bool
}

// vertexFetch says where the device fetches each of the vertex stage's inputs. It is worked out again only when it is stale.
type vertexFetch struct {
	stale, currentStale bool
	// packed is set when this is for packed vertices of that layout, and not for the bound vertex array.
	packed bool
	layout PackedVertices
	// lacksPosition is set when the stage reads gl_Vertex and no array gives it.
	lacksPosition bool

	attributes []icd.VertexAttribute
	// bound arrays are read in place. Those that are copied for each draw are in client memory or need converting.
	bound, copied []fetchedArray
	blocks        []clientBlock
	// current inputs have no array. Their values share currentBuffer.
	current       []vertexInput
	currentBuffer int
}

// A fetchedArray is an array that is bound as one of the device's vertex buffers.
type fetchedArray struct {
	model.VertexBinding
	index  int
	format vertex.Format
	// converted arrays reach the device as four 32-bit components, or four doubles.
	converted bool
	// repeated arrays have a divisor that the device lacks, so their conversion has an element for each instance.
	repeated bool
}

const currentValueSize = 16

func (f *vertexFetch) reset(packed bool) {
	f.stale, f.packed, f.lacksPosition = false, packed, false
	f.attributes, f.bound, f.copied, f.current = f.attributes[:0], f.bound[:0], f.copied[:0], f.current[:0]
}

func (f *vertexFetch) add(input vertexInput, buffer int, format icd.Format, offset int) {
	f.attributes = append(f.attributes, icd.VertexAttribute{Location: input.location, Buffer: uint8(buffer), Format: format, Offset: uint16(offset)})
}

// wideFormat is the format of four 32-bit components, which every device fetches.
func wideFormat(input vertexInput) icd.Format { return icd.ArrayFormat(input.numeric, 32, 4) }

// fetchFormat returns the format in which the device reads an attribute for an input, and the offset within the
// attribute. It returns NoFormat if the device cannot.
func (r *Renderer) fetchFormat(f vertex.Format, input vertexInput) (format icd.Format, offset int) {
	components, bits := int(f.Components), 8*f.ComponentSize()
	numeric := pick(f.Normalized, icd.Unorm, icd.Uscaled)
	if f.Signed() {
		numeric++
	}
	switch {
	case input.double:
		if f.Type == gl.DOUBLE && (!input.upper || components > 2) {
			format = icd.ArrayFormat(icd.Uint, 32, 2*pick(input.upper, components-2, min(components, 2)))
		}
		offset = pick(input.upper, 16, 0)
	case input.numeric != icd.Float:
		// Bits of another type than the shader's are undefined, so they may pass as they are.
		if bits == 32 && !f.Packed() || f.Class == vertex.Integer && f.Signed() == (input.numeric == icd.Sint) {
			format = icd.ArrayFormat(input.numeric, bits, components)
		}
	case f.Type == gl.FLOAT || f.Type == gl.HALF_FLOAT || f.Class == vertex.Integer && bits == 32:
		format = icd.ArrayFormat(icd.Float, bits, components)
	case f.Type == gl.UNSIGNED_INT_10F_11F_11F_REV:
		format = icd.B10GR11FloatPack
	case f.Packed():
		if components == 4 {
			format = pick(f.BGRA, icd.A2RGB10UnormPack, icd.A2BGR10UnormPack) + icd.Format(numeric)
		}
	case f.BGRA:
		format = icd.BGRA8Unorm
	case bits <= 16:
		format = icd.ArrayFormat(numeric, bits, components)
	}
	if format == icd.NoFormat || !r.Device.Supports(format, icd.UsageVertex) {
		return icd.NoFormat, 0
	}
	return format, offset
}

// sendArrays works out the vertexFetch for the bound vertex array.
func (r *Renderer) sendArrays() {
	fetch, a := &r.drawing.vertices, r.Arrays.Bound
	fetch.reset(false)
	buffers := 0
	var bufferOf [model.AttributeCount]struct {
		index            int
		known, converted bool
	}
	for _, input := range r.vertexInputs() {
		source, enabled := model.SourceOf(input.slot, a.Enabled)
		at := &a.Attributes[source]
		array := fetchedArray{VertexBinding: a.Bindings[at.Binding], index: buffers, format: at.Format}
		if !enabled || array.Buffer == nil && (array.Start.IsNull() || array.Start.Limit == 0) ||
			input.upper && at.Format.Components <= 2 {
			fetch.current = append(fetch.current, input)
			fetch.lacksPosition = fetch.lacksPosition || input.slot == model.AttributePosition
			continue
		}
		array.Start = array.Start.Plus(at.RelativeOffset)
		format, offset := r.fetchFormat(at.Format, input)
		alignment := min(at.Format.ComponentSize(), 4)
		array.repeated = int(array.Divisor) > r.Limits.VertexDivisor
		array.converted = format == icd.NoFormat || (array.Start.Offset()|array.Stride)&(alignment-1) != 0 || array.repeated
		buffer := &bufferOf[source]
		if !buffer.known {
			buffer.index, buffer.known, buffer.converted = buffers, true, array.converted
			buffers++
			if array.converted || array.Buffer == nil {
				fetch.copied = append(fetch.copied, array)
			} else {
				fetch.bound = append(fetch.bound, array)
				r.sendBoundArray(&array, 0)
			}
		}
		if buffer.converted {
			format, offset = wideFormat(input), pick(input.upper, 16, 0)
		}
		fetch.add(input, buffer.index, format, offset)
	}
	r.sendLayout(buffers)
}

// sendBoundArray binds an array so that vertex shift of it is the device's vertex 0.
func (r *Renderer) sendBoundArray(array *fetchedArray, shift int) {
	offset := array.Start.Offset()
	if array.Divisor == 0 {
		offset += shift * array.Stride
	}
	r.encoder.SetVertexBuffer(array.index, icd.VertexBuffer{
		BufferRange: array.Buffer.Span(offset, array.Buffer.Size), Stride: array.Stride, Divisor: int(array.Divisor),
	})
}

// sendLayout completes the vertexFetch, which so far uses that many buffers, with the inputs that have no array.
func (r *Renderer) sendLayout(buffers int) {
	fetch := &r.drawing.vertices
	for i, input := range fetch.current {
		fetch.add(input, buffers, wideFormat(input), i*currentValueSize)
	}
	fetch.currentBuffer, fetch.currentStale = buffers, true
	r.encoder.SetVertexAttributes(fetch.attributes)
}

func (r *Renderer) sendCurrentValues() {
	fetch := &r.drawing.vertices
	if fetch.currentStale = false; len(fetch.current) == 0 {
		return
	}
	span, room := r.encoder.Stream(len(fetch.current)*currentValueSize, currentValueSize)
	for i, input := range fetch.current {
		copy(room[i*currentValueSize:], model.BytesOf(r.CurrentValue(input.slot)[pick(input.upper, 4, 0):][:4]))
	}
	r.encoder.SetVertexBuffer(fetch.currentBuffer, icd.VertexBuffer{BufferRange: span})
}
