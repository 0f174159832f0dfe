package render

import (
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/vertex"
)

// Arrays that the device cannot fetch are converted to four 32-bit components, or four doubles.
//
// A draw converts the part of an array that it uses. Once such parts have cost about as much as their buffer holds,
// and the buffer has not changed, the device converts the array from end to end. That result serves every later draw.

const (
	// hostConvertedBytes is the most that the host converts if it can see them. For so few, a dispatch would cost more.
	hostConvertedBytes = 16 << 10
	// partOverhead is what converting a part costs however short it is, in bytes.
	partOverhead = 256
	// A whole array may take twice its buffer's size once converted, or else this much.
	wholeArrayAllowance = 32 << 20
)

// convertedWidth is the size of a converted element.
func (a *fetchedArray) convertedWidth() int { return pick(a.format.Class == vertex.Double, 32, 16) }

// tallyOf returns the tally for b's present contents.
func (r *Renderer) tallyOf(b *model.Buffer) *model.ConversionTally {
	t := &b.Converted
	if version := r.encoder.Version(b.Storage); version != t.Version {
		*t = model.ConversionTally{Version: version, Changing: t.Changing || t.Bytes > 0}
	}
	return t
}

// usedOnce reports whether the host is the quicker to convert b, and the device's result would likely not be used again.
func (r *Renderer) usedOnce(b *model.Buffer, tally *model.ConversionTally) bool {
	return r.Device.Features().QuickHost && tally.Changing && tally.Bytes <= 2*b.Size
}

func wholeArrayPrice(b *model.Buffer) int { return max(b.Size/2, hostConvertedBytes) }

// convertsWholeArrays reports whether draws had better do without the range of their indices.
func (r *Renderer) convertsWholeArrays(draws []icd.Draw, indices *IndexSource) bool {
	paid, changing := true, false
	for i := range r.drawing.vertices.copied {
		array := &r.drawing.vertices.copied[i]
		if array.Buffer == nil || array.Buffer.Storage == nil {
			return false
		}
		tally := r.tallyOf(array.Buffer)
		paid, changing = paid && tally.Bytes >= wholeArrayPrice(array.Buffer) && !r.usedOnce(array.Buffer, tally), changing || tally.Changing
	}
	if paid || indices.Buffer == nil || r.peekIndices(indices, draws) {
		return paid
	}
	// For vertices that keep changing, one wait for static indices is the lesser cost.
	return !changing || r.deviceWrites(indices.Buffer)
}

// sendWholeArrays binds every array for any vertices, and reports whether it could. Used gives the instances, if known.
func (r *Renderer) sendWholeArrays(used vertexRange) bool {
	fetch := &r.drawing.vertices
	if slices.ContainsFunc(fetch.copied, func(a fetchedArray) bool { return a.Buffer == nil || a.repeated && used.instances == 0 }) {
		return false
	}
	for i := range fetch.copied {
		if array := &fetch.copied[i]; array.repeated {
			if !r.canCopy(array, used) {
				return false
			}
			r.convertArray(array, used)
		} else if !r.sendWholeArray(array, 0) {
			return false
		}
	}
	for i := range fetch.bound {
		r.sendBoundArray(&fetch.bound[i], 0)
	}
	return true
}

// sendWholeArray binds an array's conversion from an element on, and reports whether it could.
func (r *Renderer) sendWholeArray(array *fetchedArray, first int) bool {
	b, offset, count := array.Buffer, array.Start.Offset(), 1
	if offset < 0 || offset >= b.Size {
		r.encoder.SetVertexBuffer(array.index, icd.VertexBuffer{})
		return true
	}
	if array.Stride == 0 {
		first = 0
	} else {
		// The meshes of one buffer share a result if they are a whole number of elements apart.
		first, offset = first+offset/array.Stride, offset%array.Stride
		count = (b.Size - offset + array.Stride - 1) / array.Stride
	}
	if count*array.convertedWidth() > max(2*b.Size, wholeArrayAllowance) {
		return false
	}
	converted, ok := r.encoder.ConvertVertices(b.Span(offset, b.Size), count, array.format.Conversion(array.Stride))
	if ok {
		tally := r.tallyOf(b)
		tally.Bytes = max(tally.Bytes, wholeArrayPrice(b))
		converted.Offset, converted.Size = first*converted.Stride, converted.Size-first*converted.Stride
		converted.Stride, converted.Divisor = pick(array.Stride == 0, 0, converted.Stride), int(array.Divisor)
		r.encoder.SetVertexBuffer(array.index, converted)
	}
	return ok
}

// convertArray converts and binds what a draw uses of an array.
func (r *Renderer) convertArray(array *fetchedArray, used vertexRange) {
	offset, size := array.extent(used)
	if array.Buffer == nil {
		r.convertOnHost(array, used, array.Start.Plus(offset).Bytes(size))
	} else if !r.convertOnDevice(array, used) {
		r.convertOnHost(array, used, r.BufferBytes(array.Buffer, array.Start.Offset()+offset, size))
	}
}

// convertOnDevice returns false if the host is to convert the array.
func (r *Renderer) convertOnDevice(array *fetchedArray, used vertexRange) bool {
	b, lead := array.Buffer, array.lead(used)
	offset, size := array.extent(used)
	if b.Storage == nil {
		return false
	}
	first, _ := array.elements(used)
	tally := r.tallyOf(b)
	tally.Bytes += size + partOverhead
	offset += array.Start.Offset()
	usedOnce := r.usedOnce(b, tally)
	if !usedOnce && !array.repeated && tally.Bytes >= wholeArrayPrice(b) && r.sendWholeArray(array, first-lead) {
		return true
	}
	if (usedOnce || size <= hostConvertedBytes) && r.knownBytes(b, offset, size) != nil {
		return false
	}
	how := array.format.Conversion(array.Stride)
	if array.repeated {
		how.Divisor, how.FirstInstance = int(array.Divisor), used.lastBaseInstance
	}
	offset, size = offset-lead*array.Stride, size+lead*array.Stride
	converted, ok := r.encoder.ConvertVertices(b.Span(offset, size), lead+array.convertedCount(used), how)
	if ok {
		converted.Divisor = array.deviceDivisor()
		r.encoder.SetVertexBuffer(array.index, converted)
	}
	return ok
}

// convertOnHost takes the array's extent.
func (r *Renderer) convertOnHost(array *fetchedArray, used vertexRange, data []byte) {
	width, count, base := array.convertedWidth(), array.convertedCount(used), used.lastBaseInstance-used.baseInstance
	span, room := r.encoder.StreamAfter(array.lead(used)*width, count*width, 16)
	for i := range count {
		element := i
		if array.repeated && i > base {
			element = base + (i-base)/int(array.Divisor)
		}
		array.convertElement(room[i*width:][:width], data[min(element*array.Stride, len(data)):])
	}
	r.sendCopy(array, span, width, array.lead(used))
}

func (a *fetchedArray) convertElement(to, from []byte) {
	value := model.ReadAttribute(a.format, from)
	copy(to, model.BytesOf(value[:]))
}

// convertedCount is how many elements the used ones become.
func (a *fetchedArray) convertedCount(used vertexRange) int {
	if a.repeated {
		return used.lastBaseInstance - used.baseInstance + used.instances
	}
	_, count := a.elements(used)
	return count
}

// longestArray returns how many vertices the arrays in buffers have between them.
func (f *vertexFetch) longestArray() (most int) {
	for _, arrays := range [...][]fetchedArray{f.bound, f.copied} {
		for i := range arrays {
			if a := &arrays[i]; a.Buffer != nil && a.Divisor == 0 && a.Stride > 0 {
				most = max(most, (a.Buffer.Size-a.Start.Offset()+a.Stride-1)/a.Stride)
			}
		}
	}
	return most
}
