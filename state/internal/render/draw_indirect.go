package render

import (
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
	restart, native := r.drawsDirectly(d.Mode, indices, r.arrayOutline(d.Mode))
	if !native || commands == nil || d.Stride < d.CommandSize() || !features.DrawParameters || d.Counted && !features.IndirectCount || r.logsVertices() {
		return false
	}
	if !r.prepareArrays(d.Mode, d.IndexSize != 0, noOutline) {
		return true
	}
	if len(r.drawing.vertices.copied) > 0 {
		return false
	}
	r.setAssembly(d.Mode, restart)
	draw := icd.Indirect{Indexed: d.IndexSize != 0, Buffer: commands.Storage, Offset: d.Commands.Offset(), Stride: d.Stride, Count: d.Count}
	if draw.Indexed {
		r.sendIndices(indices)
	}
	if d.Counted {
		draw.CountBuffer, draw.CountOffset = r.Buffers.Bound[model.ParameterBuffer].Storage, d.CountOffset
	}
	for pass := range r.facePasses() {
		r.beginFacePass(pass)
		r.encoder.DrawIndirect(draw)
	}
	return true
}

// ReadCommands fetches the arguments of a draw that the host must take part in.
func (r *Renderer) ReadCommands(d *IndirectDraw) []icd.Draw {
	if d.Counted {
		if count := model.ElementsOf[uint32](r.ReadBuffer(r.Buffers.Bound[model.ParameterBuffer], d.CountOffset, 4)); len(count) > 0 {
			d.Count = min(d.Count, int(count[0]))
		}
	}
	var data []byte
	if b := r.Buffers.Bound[model.DrawIndirectBuffer]; b != nil {
		data = r.ReadBuffer(b, d.Commands.Offset(), d.Size())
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
	if len(r.drawing.vertices.copied) > 0 {
		return false
	}
	r.setAssembly(mode, false)
	for pass := range r.facePasses() {
		r.beginFacePass(pass)
		r.encoder.DrawCaptured(f.Recorder, buffer, f.Layout.Strides[buffer], instances)
	}
	return true
}
