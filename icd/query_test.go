package icd

import "testing"

func (r rig) result(q *Query) uint64 {
	result, _ := r.QueryResult(q, true)
	return result
}

func TestQueriesOverlapAndSurviveBreaks(t *testing.T) {
	onBothDevices(t, func(r rig) {
		m := r.target(3, 2)
		r.usePainter(coverShader)
		queries := map[QueryKind]*Query{}
		for _, kind := range []QueryKind{SamplesPassed, AnySamplesPassed, VerticesSubmitted, PrimitivesSubmitted, TimeElapsed} {
			queries[kind] = r.device.NewQuery(kind, 0)
			r.BeginQuery(queries[kind])
		}
		r.Draw(cover)
		r.Download(whole(m))
		r.EndQuery(queries[PrimitivesSubmitted])
		r.Draw(cover)
		r.Clear(Clear{Color: [8]ColorMask{MaskRed}})
		r.Draw(cover)
		got := map[QueryKind]uint64{}
		for kind, q := range queries {
			r.EndQuery(q)
			got[kind] = r.result(q)
		}
		if elapsed := got[TimeElapsed]; elapsed == 0 || elapsed > r.Now() {
			r.Errorf("elapsed = %d ns", elapsed)
		}
		delete(got, TimeElapsed)
		r.expect("results", got, map[QueryKind]uint64{SamplesPassed: 18, AnySamplesPassed: 1, VerticesSubmitted: 9, PrimitivesSubmitted: 1})

		b := r.buffer(bytesOf[uint32](9, 9, 9))
		r.CopyQueryResult(b, 0, queries[SamplesPassed], QueryCopy{Wide: true})
		r.expect("copied", valuesOf[uint32](r.ReadBuffer(b.Whole())), []uint32{18, 0, 9})
	})
}

func TestCondition(t *testing.T) {
	r := newRig(t, "")
	m, q := r.target(1, 1), r.device.NewQuery(AnySamplesPassed, 0)
	r.usePainter(coverShader)
	r.BeginQuery(q)
	r.paint(green, cover)
	r.EndQuery(q)
	r.SetCondition(Condition{Query: q, Inverted: true, Wait: true})
	r.paint(red, cover)
	r.Clear(red.clear())
	r.expectPixels(m, green)
}

func TestCapturePausesResumesAndOverflows(t *testing.T) {
	r := newRig(t, "")
	m, out, c := r.target(4, 1), must(r.device.NewBuffer(16, DeviceMemory)), must(r.device.NewCapture())
	r.usePoints(r.buffer(bytesOf(columns...)))
	painter := r.state.program
	r.SetProgram(r.program(sources{Vertex: `layout(location = 0) in float x; layout(location = 0, xfb_buffer = 1, xfb_offset = 0) out float y;
		void main() { y = -x; gl_PointSize = 1; }`}))
	r.SetRaster(Raster{Discard: true})
	var queries []*Query
	for _, kind := range []QueryKind{PrimitivesGenerated, PrimitivesCaptured, AnyStreamOverflow} {
		queries = append(queries, r.device.NewQuery(kind, 0))
		r.BeginQuery(queries[len(queries)-1])
	}
	c.Reset([]BufferRange{1: {out, 4, 12}})
	for first, capture := range []*Capture{c, nil, c} {
		r.SetCapture(capture)
		r.Draw(Draw{First: first, Count: 1, Instances: 1})
	}
	r.expect("bytes", r.CapturedBytes(c, 1), 8)
	r.Draw(Draw{First: 3, Count: 1, Instances: 2})
	r.SetCapture(nil)
	var results []uint64
	for _, q := range queries {
		r.EndQuery(q)
		results = append(results, r.result(q))
	}
	r.expect("results", results, []uint64{5, 3, 1})
	r.expect("captured", valuesOf[float32](r.ReadBuffer(out.Whole())), []float32{0, 0.75, -0.25, -0.75})

	r.SetProgram(painter)
	r.SetRaster(Raster{})
	r.SetVertexBuffer(5, VertexBuffer{BufferRange: BufferRange{out, 4, 12}, Stride: 4})
	r.SetConstants(Fragment, bytesOf(green.floats()))
	r.DrawCaptured(c, 1, 4, 1)
	r.expectPixels(m, green, green, black, green)
}
