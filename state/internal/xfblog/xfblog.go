// Package xfblog puts vertices in the order that OpenGL captures them, for devices without transform feedback.
//
// A [Plan] works the order out before a capture pass. [Primitives] recovers it afterwards, from the records of a [glsl.Log].
package xfblog

import (
	"iter"
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
)

// A Record is the words of one vertex.
type Record []uint32

func (r Record) stream() int   { return int(r[glsl.LogPlace] % glsl.LogStreams) }
func (r Record) position() int { return int(r[glsl.LogPlace] / glsl.LogStreams) }

// Primitives yields each primitive's stream and corners, which last until the next. With lastProvokes the odd
// triangles of a strip keep their last corner in its place, and otherwise their first (OpenGL 4.6 section 13.3.2).
func Primitives(log *glsl.Log, words []uint32, lastProvokes bool) iter.Seq2[int, []Record] {
	return func(yield func(int, []Record) bool) {
		var strips [glsl.LogStreams][3]Record // the latest is last
		var corners [3]Record
		for _, r := range ordered(log, words) {
			strip := &strips[r.stream()]
			*strip = [3]Record{strip[1], strip[2], r}
			if corners = *strip; r.position() < log.Corners-1 || corners[3-log.Corners] == nil {
				continue
			}
			if odd := log.Corners == 3 && r.position()%2 == 1; odd && lastProvokes {
				corners[0], corners[1] = corners[1], corners[0]
			} else if odd {
				corners[1], corners[2] = corners[2], corners[1]
			}
			if !yield(r.stream(), corners[3-log.Corners:]) {
				return
			}
		}
	}
}

// ordered sorts the records, and drops the runs that the device repeated.
func ordered(log *glsl.Log, words []uint32) []Record {
	records := slices.Collect(slices.Chunk(Record(words), log.RecordWords))
	slices.SortStableFunc(records, func(a, b Record) int { return slices.Compare(a[:glsl.LogPlace], b[:glsl.LogPlace]) })
	if log.Tessellated {
		return records
	}
	var kept Record
	return slices.DeleteFunc(records, func(r Record) bool {
		if kept == nil || !slices.Equal(kept[:glsl.LogRun], r[:glsl.LogRun]) {
			kept = r
		}
		return kept[glsl.LogRun] != r[glsl.LogRun]
	})
}
