package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// ResidentVertices are packed vertices that never change, so that the device keeps them, and the indices that
// cut their runs into its own primitives.
type ResidentVertices struct {
	vertices residentData
	// recent is the cut that was last drawn. Most lists have no other, and so no map.
	recent *cut
	cuts   map[cutKey]*cut
}

type cut struct {
	key     cutKey
	indices residentData
}

// A cutKey names some consecutive runs by their first vertex and their number.
type cutKey struct {
	first, runs int
	rules       primitive.Rules
}

// NewResidentVertices copies data, and reports whether it could. Their owner releases them.
func (r *Renderer) NewResidentVertices(data []byte) (ResidentVertices, bool) {
	vertices, ok := r.newResidentData(data)
	return ResidentVertices{vertices: vertices}, ok
}

// HostCopy gives the vertices if they are so few that the host keeps them too, and else nil.
func (v *ResidentVertices) HostCopy() []byte { return v.vertices.host }

func (v *ResidentVertices) Release() {
	v.vertices.release()
	if v.recent != nil {
		v.recent.indices.release()
	}
	for _, c := range v.cuts {
		c.indices.release()
	}
}

// sendResidentIndices binds the indices of runs and describes their draw. It reports whether there are any.
func (r *Renderer) sendResidentIndices(v *ResidentVertices, runs []PrimitiveRun, rules primitive.Rules, draw *icd.Draw) bool {
	c := v.recent
	if key := (cutKey{runs[0].First, len(runs), rules}); c == nil || c.key != key {
		if c = r.findCut(v, key, runs); c == nil {
			return false
		}
	}
	indices, output := r.residentRange(&c.indices, &r.drawing.pages.indices), rules.Output(runs[0].Mode)
	r.setAssembly(output, rules.Size(output) == 0)
	r.encoder.SetIndexBuffer(indices, icd.Index32)
	*draw = icd.Draw{Indexed: true, Count: indices.Size / 4, Instances: 1}
	return draw.Count > 0
}

// findCut finds or makes a cut, which becomes the recent one. It gives nil on failure.
func (r *Renderer) findCut(v *ResidentVertices, key cutKey, runs []PrimitiveRun) *cut {
	c := v.cuts[key]
	if c == nil {
		var indices []uint32
		for _, run := range runs {
			indices = key.rules.Append(indices, run.Mode, uint32(run.First), run.Count)
		}
		data, ok := r.newResidentData(model.BytesOf(indices))
		// Other contexts run during a large copy, and may have made the same cut or released the vertices.
		if !ok || v.vertices.size == 0 {
			data.release()
			return nil
		}
		if data.host == nil {
			r.publish()
		}
		c = &cut{key, data}
	}
	if v.recent != nil {
		if v.cuts == nil {
			v.cuts = map[cutKey]*cut{}
		}
		v.cuts[v.recent.key] = v.recent
	}
	if twin := v.cuts[key]; twin != nil && twin != c {
		c.indices.release()
		c = twin
	}
	v.recent = c
	return c
}
