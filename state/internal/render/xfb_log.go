package render

import (
	"math"
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/xfblog"
)

// On a device without transform feedback, a draw that no capture pass can serve has a geometry stage log its vertices
// (see glsl.Log). The host waits for each such draw, and copies the vertices to where they belong.

// leastLogBytes spares most draws whose stages multiply their vertices a second run.
const leastLogBytes = 1 << 20

// logsVertices reports whether the host must take part in draws: to capture them, or to count their primitives.
func (r *Renderer) logsVertices() bool {
	return r.Limits.LogsXFB && (r.XFBRecording() || r.CountsPrimitives() && r.shading.replaced[glsl.Vertex] == nil)
}

// loggedInput is the primitive that the logging geometry stage takes, or NoLog where none is needed.
func (r *Renderer) loggedInput() glsl.LoggedInput {
	if !r.logsVertices() || r.capturesByPass() {
		return glsl.NoLog
	}
	switch r.Programs.Primitives.GeometryInputFor(r.drawing.mode) {
	case gl.POINTS:
		return glsl.LogPoints
	case gl.LINES:
		return glsl.LogLines
	case gl.LINES_ADJACENCY:
		return glsl.LogLinesAdjacency
	case gl.TRIANGLES_ADJACENCY:
		return glsl.LogTrianglesAdjacency
	}
	return glsl.LogTriangles
}

// issueLogged makes prepared draws whose records can be told apart, and stores those if asked.
func (r *Renderer) issueLogged(draws []icd.Draw, store bool) {
	log, vertices := r.shading.executable.log, 0.0
	for _, draw := range draws {
		vertices += float64(draw.Count) * float64(draw.Instances)
	}
	recordBytes := 4 * log.RecordWords
	most := (r.Limits.StorageBufferRange - 4) / recordBytes
	room := max(int(min(vertices*float64(log.Corners), float64(most))), leastLogBytes/recordBytes)
	count, ok := r.drawIntoLog(draws, 4+room*recordBytes)
	if !ok || !store {
		return
	}
	if count > most {
		r.skip("this device captures at most %d vertices in a draw", most)
		return
	}
	if room = (r.logBuffer.Size() - 4) / recordBytes; count > room {
		raster := r.drawing.raster
		raster.Discard = true
		r.encoder.SetRaster(raster)
		room = count
		count, ok = r.drawIntoLog(draws, 4+room*recordBytes)
		r.encoder.SetRaster(r.drawing.raster)
	}
	if ok {
		records := icd.BufferRange{Buffer: r.logBuffer, Offset: 4, Size: min(count, room) * recordBytes}
		r.storeLogged(log, model.ElementsOf[uint32](r.encoder.ReadBuffer(records)))
	}
}

// drawIntoLog returns how many records the draws had, whether or not there was room.
func (r *Renderer) drawIntoLog(draws []icd.Draw, size int) (count int, ok bool) {
	if r.logBuffer == nil || r.logBuffer.Size() < size {
		larger, err := r.Device.NewBuffer(size, icd.DeviceMemory)
		if !r.ok(err) {
			return 0, false
		}
		r.releaseLog()
		r.logBuffer = larger
	}
	r.encoder.WriteBuffer(r.logBuffer, 0, make([]byte, 4))
	r.encoder.BindBuffer(r.shading.executable.logBinding, 0, r.logBuffer.Whole())
	r.encoder.MultiDraw(draws)
	counter := model.ElementsOf[uint32](r.encoder.ReadBuffer(icd.BufferRange{Buffer: r.logBuffer, Size: 4}))
	if len(counter) == 0 {
		return 0, false
	}
	return int(counter[0]), true
}

func (r *Renderer) releaseLog() {
	if r.logBuffer != nil {
		r.logBuffer.Release()
	}
}

// storeLogged appends whole primitives for as long as every buffer of their stream has room (13.3.2).
func (r *Renderer) storeLogged(log *glsl.Log, words []uint32) {
	f, capturing := r.XFB.Bound, r.XFBRecording()
	var generated [model.MaxVertexStreams]int
	var vertices [model.MaxVertexStreams][]xfblog.Record
	for stream, corners := range xfblog.Primitives(log, words, r.ProvokingVertex == gl.LAST_VERTEX_CONVENTION) {
		if generated[stream]++; capturing {
			vertices[stream] = append(vertices[stream], corners...)
		}
	}
	for stream, all := range vertices {
		buffers, fitting := f.Layout.BuffersOf(stream), math.MaxInt
		for _, i := range buffers {
			fitting = min(fitting, (f.Ranges[i].Size-f.Filled[i])/f.Layout.Strides[i]/log.Corners)
		}
		needed := pick(buffers == nil, 0, len(all)/log.Corners)
		written := min(needed, fitting)
		for _, i := range buffers {
			r.appendXFBVertices(f, i, log, all[:written*log.Corners])
		}
		r.encoder.CountPrimitives(stream, generated[stream], needed, written)
	}
}

// appendXFBVertices writes logged vertices to a transform feedback buffer, after those that it holds.
func (r *Renderer) appendXFBVertices(f *model.XFBObject, buffer int, log *glsl.Log, vertices []xfblog.Record) {
	stride, span := f.Layout.Strides[buffer], f.Ranges[buffer]
	span.Offset, span.Size = span.Offset+f.Filled[buffer], len(vertices)*stride
	data := slices.Clone(r.encoder.ReadBuffer(span)) // skipped components keep what they hold
	if len(data) != span.Size || len(data) == 0 {
		return
	}
	for _, field := range log.Fields {
		for i := 0; field.Buffer == buffer && i < len(vertices); i++ {
			copy(data[i*stride+field.Offset:], model.BytesOf(vertices[i][field.Word:][:field.Words]))
		}
	}
	r.encoder.WriteBuffer(span.Buffer, span.Offset, data)
	f.Filled[buffer] += span.Size
}
