package render

import (
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// Draws whose arguments the device wrote: indirect ones (10.4) and those from transform feedback (13.3.3).

// An IndirectDraw is the arguments of any of the indirect commands.
type IndirectDraw struct {
	Mode gl.Enum
	// IndexSize is zero for a draw with no indices.
	IndexSize     int
	Commands      model.Pointer
	Count, Stride int
	// Counted draws take their count from the parameter buffer, at CountOffset.
	Counted     bool
	CountOffset int
}

// CommandSize is the size of one command in the buffer, in bytes.
func (d *IndirectDraw) CommandSize() int { return pick(d.IndexSize == 0, 16, 20) }

// Size is the bytes from the first command's start to the last one's end.
func (d *IndirectDraw) Size() int { return pick(d.Count == 0, 0, (d.Count-1)*d.Stride+d.CommandSize()) }

// RenderIndirect has the device read a draw's arguments. It returns false if the host must read them instead.
func (r *Renderer) RenderIndirect(d *IndirectDraw, indices *IndexSource) (done bool) {
	commands, features := r.Buffers.Bound[model.DrawIndirectBuffer], r.Device.Features()
	if commands == nil || d.Stride < d.CommandSize() || !features.DrawParameters || d.Counted && !features.IndirectCount || r.logsVertices() {
		return false
	}
	outline := r.arrayOutline(d.Mode)
	if !r.prepareArrays(d.Mode, d.IndexSize != 0, outline) {
		return true
	}
	restart, native := r.drawsDirectly(d.Mode, indices, outline)
	fetch := &r.drawing.vertices
	// Commands that the host sees tell it which part of a changing buffer needs converting.
	changing := slices.ContainsFunc(fetch.copied, func(a fetchedArray) bool { return a.Buffer != nil && a.Buffer.Converted.Changing })
	if (changing || !native) && r.knownBytes(commands, d.Commands.Offset(), d.Size()) != nil && !d.Counted {
		return false
	}
	if len(fetch.copied) > 0 && !r.sendWholeArrays(vertexRange{}) {
		return false
	}
	draw := icd.Indirect{Indexed: d.IndexSize != 0, Buffer: commands.Storage, Offset: d.Commands.Offset(), Stride: d.Stride, Count: d.Count}
	if d.Counted {
		draw.CountBuffer, draw.CountOffset = r.Buffers.Bound[model.ParameterBuffer].Storage, d.CountOffset
	}
	if native {
		r.setAssembly(d.Mode, restart)
		if draw.Indexed {
			r.sendIndices(indices, restart)
		}
	} else if !r.convertIndirect(d.Mode, &draw, indices, outline) {
		return false
	}
	r.issueIndirect(draw)
	return true
}

func (r *Renderer) issueIndirect(draw icd.Indirect) {
	for pass := range r.facePasses() {
		r.beginFacePass(pass)
		r.encoder.DrawIndirect(draw)
	}
}

// ReadCommands fetches the arguments of a draw that the host must take part in.
func (r *Renderer) ReadCommands(d *IndirectDraw) []icd.Draw {
	if d.Counted {
		if count := model.ElementsOf[uint32](r.BufferBytes(r.Buffers.Bound[model.ParameterBuffer], d.CountOffset, 4)); len(count) > 0 {
			d.Count = min(d.Count, int(count[0]))
		}
	}
	var data []byte
	if b := r.Buffers.Bound[model.DrawIndirectBuffer]; b != nil {
		data = r.BufferBytes(b, d.Commands.Offset(), d.Size())
	} else {
		data = d.Commands.Bytes(d.Size())
	}
	draws := r.drawing.draws[:0]
	for i := 0; i < d.Count && data != nil; i++ {
		words := model.ElementsOf[uint32](data[i*d.Stride:][:d.CommandSize()])
		draw := icd.Draw{Count: int(words[0]), Instances: int(words[1]), First: int(words[2]), FirstInstance: int(words[len(words)-1])}
		if d.IndexSize != 0 {
			draw.Indexed, draw.BaseVertex = true, int(int32(words[3]))
		}
		draws = append(draws, draw)
	}
	r.drawing.draws = draws
	return draws
}

// RenderFromXFB has the device count the vertices in one of f's buffers. It returns false if the host must instead.
func (r *Renderer) RenderFromXFB(mode gl.Enum, f *model.XFBObject, buffer, instances int) (done bool) {
	if r.Limits.LogsXFB || !r.isNative(mode) || r.arrayOutline(mode) != noOutline {
		return false
	}
	if !r.prepareArrays(mode, false, noOutline) {
		return true
	}
	if len(r.drawing.vertices.copied) > 0 && !r.sendWholeArrays(vertexRange{instances: instances}) {
		return false
	}
	r.setAssembly(mode, false)
	for pass := range r.facePasses() {
		r.beginFacePass(pass)
		r.encoder.DrawCaptured(f.Recorder, buffer, f.Layout.Strides[buffer], instances)
	}
	return true
}
