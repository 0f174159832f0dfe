package state

import (
	"math"
	"slices"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/xfblog"
)

// On a device without transform feedback, shaders log their vertices (see glsl.Log). The host waits for each such draw,
// and copies the vertices to where they belong.

// leastLogBytes spares most draws whose stages multiply their vertices a second run.
const leastLogBytes = 1 << 20

// logsVertices reports whether draws must be logged: to capture them, or to count their primitives.
func (c *Context) logsVertices() bool {
	return c.limits.logsXfb && (c.xfbRecording() || c.countsPrimitives() && c.shading.replaced[glsl.Vertex] == nil)
}

func (c *Context) loggedInput() glsl.LoggedInput {
	if !c.logsVertices() {
		return glsl.NoLog
	}
	switch c.programs.primitives.geometryInputFor(c.drawing.mode) {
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
		c.skip("this device captures at most %d vertices in a draw", most)
		return
	}
	if room = (c.logBuffer.Size() - 4) / recordBytes; count > room {
		raster := c.drawing.raster
		raster.Discard = true
		c.encoder.SetRaster(raster)
		room = count
		count, ok = c.drawIntoLog(draws, 4+room*recordBytes)
		c.encoder.SetRaster(c.drawing.raster)
	}
	if ok {
		records := icd.BufferRange{Buffer: c.logBuffer, Offset: 4, Size: min(count, room) * recordBytes}
		c.storeLogged(log, elementsOf[uint32](c.encoder.ReadBuffer(records)))
	}
}

// drawIntoLog returns how many records the draws had, whether or not there was room.
func (c *Context) drawIntoLog(draws []icd.Draw, size int) (count int, ok bool) {
	if c.logBuffer == nil || c.logBuffer.Size() < size {
		larger, err := c.device.NewBuffer(size, icd.DeviceMemory)
		if !c.ok(err) {
			return 0, false
		}
		c.releaseLog()
		c.logBuffer = larger
	}
	c.encoder.WriteBuffer(c.logBuffer, 0, make([]byte, 4))
	c.encoder.BindBuffer(c.shading.executable.logBinding, 0, c.logBuffer.Whole())
	c.encoder.MultiDraw(draws)
	counter := elementsOf[uint32](c.encoder.ReadBuffer(icd.BufferRange{Buffer: c.logBuffer, Size: 4}))
	if len(counter) == 0 {
		return 0, false
	}
	return int(counter[0]), true
}

func (c *renderer) releaseLog() {
	if c.logBuffer != nil {
		c.logBuffer.Release()
	}
}

// storeLogged appends whole primitives for as long as every buffer of their stream has room (13.3.2).
func (c *Context) storeLogged(log *glsl.Log, words []uint32) {
	f, capturing := c.xfb.bound, c.xfbRecording()
	var generated [maxVertexStreams]int
	var vertices [maxVertexStreams][]xfblog.Record
	for stream, corners := range xfblog.Primitives(log, words, c.provokingVertex == gl.LAST_VERTEX_CONVENTION) {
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
			c.appendXfbVertices(f, i, log, all[:written*log.Corners])
		}
		c.encoder.CountPrimitives(stream, generated[stream], needed, written)
	}
}

func (c *Context) appendXfbVertices(f *xfbObject, buffer int, log *glsl.Log, vertices []xfblog.Record) {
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
