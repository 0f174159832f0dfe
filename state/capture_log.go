package state

import (
	"math"
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/capturelog"
)

// On a device without transform feedback, shaders log their vertices (see glsl.Log). The host waits for each such draw,
// and copies the vertices to where they belong.

// leastLogBytes spares most draws whose stages multiply their vertices a second run.
const leastLogBytes = 1 << 20

// logs reports whether draws must be logged: to capture them, or to count their primitives.
func (c *Context) logs() bool {
	return c.limits.logsCapture && (c.capturing() || c.countsPrimitives() && c.shading.replaced[glsl.Vertex] == nil)
}

func (c *Context) loggedInput() glsl.LoggedInput {
	if !c.logs() {
		return glsl.NoLog
	}
	switch geometryInputOf(c.drawing.mode, c.drawing.stages) {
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
func (c *Context) issueLogged(draws []icd.Draw, store bool) {
	log, vertices := c.shading.executable.log, 0.0
	for _, draw := range draws {
		vertices += float64(draw.Count) * float64(draw.Instances)
	}
	recordBytes := 4 * log.RecordWords
	most := (c.limits.StorageBufferRange - 4) / recordBytes
	room := max(int(min(vertices*float64(log.Corners), float64(most))), leastLogBytes/recordBytes)
	count, ok := c.drawIntoLog(draws, 4+room*recordBytes)
	if !ok || !store {
		return
	}
	if count > most {
		c.fail(gl.OUT_OF_MEMORY, "this device captures at most %d vertices in a draw", most)
		return
	}
	if room = (c.feedback.log.Size() - 4) / recordBytes; count > room {
		raster := c.drawing.raster
		raster.Discard = true
		c.encoder.SetRaster(raster)
		room = count
		count, ok = c.drawIntoLog(draws, 4+room*recordBytes)
		c.encoder.SetRaster(c.drawing.raster)
	}
	if ok {
		records := icd.BufferRange{Buffer: c.feedback.log, Offset: 4, Size: min(count, room) * recordBytes}
		c.storeLogged(log, elementsOf[uint32](c.encoder.ReadBuffer(records)))
	}
}

// drawIntoLog returns how many records the draws had, whether or not there was room.
func (c *Context) drawIntoLog(draws []icd.Draw, size int) (count int, ok bool) {
	s := &c.feedback
	if s.log == nil || s.log.Size() < size {
		larger, err := c.device.NewBuffer(size, icd.DeviceMemory)
		if !c.succeeded(err) {
			return 0, false
		}
		s.releaseLog()
		s.log = larger
	}
	c.encoder.WriteBuffer(s.log, 0, make([]byte, 4))
	c.encoder.BindBuffer(c.shading.executable.logBinding, 0, s.log.Whole())
	c.encoder.MultiDraw(draws)
	counter := elementsOf[uint32](c.encoder.ReadBuffer(icd.BufferRange{Buffer: s.log, Size: 4}))
	if len(counter) == 0 {
		return 0, false
	}
	return int(counter[0]), true
}

func (s *captureState) releaseLog() {
	if s.log != nil {
		s.log.Release()
	}
}

// storeLogged appends whole primitives for as long as every buffer of their stream has room (13.3.2).
func (c *Context) storeLogged(log *glsl.Log, words []uint32) {
	f, capturing := c.feedback.bound, c.capturing()
	var generated [maxVertexStreams]int
	var vertices [maxVertexStreams][]capturelog.Record
	for stream, corners := range capturelog.Primitives(log, words, c.provokingVertex == gl.LAST_VERTEX_CONVENTION) {
		if generated[stream]++; capturing {
			vertices[stream] = append(vertices[stream], corners...)
		}
	}
	for stream, all := range vertices {
		buffers, fitting := f.layout.buffersOf(stream), math.MaxInt
		for _, i := range buffers {
			fitting = min(fitting, (f.ranges[i].Size-f.filled[i])/f.layout.strides[i]/log.Corners)
		}
		needed := pick(buffers == nil, 0, len(all)/log.Corners)
		written := min(needed, fitting)
		for _, i := range buffers {
			c.appendCaptured(f, i, log, all[:written*log.Corners])
		}
		c.encoder.CountPrimitives(stream, generated[stream], needed, written)
	}
}

func (c *Context) appendCaptured(f *transformFeedback, buffer int, log *glsl.Log, vertices []capturelog.Record) {
	stride, span := f.layout.strides[buffer], f.ranges[buffer]
	span.Offset, span.Size = span.Offset+f.filled[buffer], len(vertices)*stride
	data := slices.Clone(c.encoder.ReadBuffer(span)) // skipped components keep what they hold
	if len(data) != span.Size || len(data) == 0 {
		return
	}
	for _, field := range log.Fields {
		for i := 0; field.Buffer == buffer && i < len(vertices); i++ {
			copy(data[i*stride+field.Offset:], bytesOf(vertices[i][field.Word:][:field.Words]))
		}
	}
	c.encoder.WriteBuffer(span.Buffer, span.Offset, data)
	f.filled[buffer] += span.Size
}
