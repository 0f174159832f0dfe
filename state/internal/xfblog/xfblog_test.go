package xfblog

import (
	"slices"
	"testing"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/google/go-cmp/cmp"
)

func record(instance, primitive, run, position, value uint32) []uint32 {
	return []uint32{glsl.LogInstance: instance, glsl.LogPrimitive: primitive, glsl.LogRun: run, glsl.LogPlace: position * glsl.LogStreams, glsl.LogHeaderWords: value}
}

func valuesOf(log glsl.Log, lastProvokes bool, records ...[]uint32) (values []uint32) {
	log.RecordWords = glsl.LogHeaderWords + 1
	for _, corners := range Primitives(&log, slices.Concat(records...), lastProvokes) {
		for _, corner := range corners {
			values = append(values, corner[glsl.LogHeaderWords])
		}
	}
	return values
}

func TestPrimitives(t *testing.T) {
	strip := [][]uint32{record(0, 0, 0, 0, 1), record(0, 0, 0, 1, 2), record(0, 0, 0, 2, 3), record(0, 0, 0, 3, 4), record(0, 0, 0, 0, 5)}
	shuffled := [][]uint32{
		record(1, 0, 0, 0, 5), record(0, 1, 1, 0, 3), record(0, 0, 2, 0, 1), record(0, 1, 1, 1, 4), record(0, 0, 2, 1, 2), record(1, 0, 0, 1, 6),
	}
	repeated := [][]uint32{record(0, 0, 0, 0, 1), record(0, 0, 1, 0, 1)}
	for name, c := range map[string]struct{ got, want []uint32 }{
		"strip, last provokes":  {valuesOf(glsl.Log{Corners: 3}, true, strip...), []uint32{1, 2, 3, 3, 2, 4}},
		"strip, first provokes": {valuesOf(glsl.Log{Corners: 3}, false, strip...), []uint32{1, 2, 3, 2, 4, 3}},
		"out of order":          {valuesOf(glsl.Log{Corners: 2}, true, shuffled...), []uint32{1, 2, 3, 4, 5, 6}},
		"a repeated run":        {valuesOf(glsl.Log{Corners: 1}, true, repeated...), []uint32{1}},
		"two points of a patch": {valuesOf(glsl.Log{Corners: 1, Tessellated: true}, true, repeated...), []uint32{1, 1}},
	} {
		if diff := cmp.Diff(c.want, c.got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}
