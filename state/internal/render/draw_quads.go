package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// quadIndices cuts consecutive quads into triangles. One buffer serves every such draw.
type quadIndices struct {
	buffer   *icd.Buffer
	vertices int
	rules    primitive.Rules
}

const maxSharedQuadVertices = 1 << 16

func (q *quadIndices) release() {
	if q.buffer != nil {
		q.buffer.Release()
	}
	*q = quadIndices{}
}

// sendQuads turns draws of plain quads into draws of the shared indices, and reports whether it did.
func (r *Renderer) sendQuads(mode gl.Enum, draws []icd.Draw, indices *IndexSource, outline OutlineKind) bool {
	if mode != gl.QUADS || indices.Size != 0 || outline != noOutline {
		return false
	}
	most := 0
	for i := range draws {
		most = max(most, draws[i].Count)
	}
	q, rules := &r.drawing.quads, r.primitiveRules()
	if most > maxSharedQuadVertices || (most > q.vertices || rules != q.rules) && !r.makeQuadIndices(most, rules) {
		return false
	}
	for i := range draws {
		draw := &draws[i]
		draw.Indexed, draw.BaseVertex, draw.First, draw.Count = true, draw.First, 0, draw.Count/4*6
	}
	r.setAssembly(gl.TRIANGLES, false)
	r.encoder.SetIndexBuffer(q.buffer.Whole(), icd.Index16)
	return true
}

// makeQuadIndices replaces the shared indices that turn quads into triangles, with room to grow.
func (r *Renderer) makeQuadIndices(vertices int, rules primitive.Rules) bool {
	vertices = clamp(2*vertices, 256, maxSharedQuadVertices)
	indices := make([]uint16, 0, vertices/4*6)
	for _, index := range rules.Append(nil, gl.QUADS, 0, vertices) {
		indices = append(indices, uint16(index))
	}
	buffer, err := r.Device.NewBuffer(2*len(indices), icd.DeviceMemory)
	if !r.ok(err) {
		return false
	}
	r.encoder.WriteBuffer(buffer, 0, model.BytesOf(indices))
	r.drawing.quads.release()
	r.drawing.quads = quadIndices{buffer, vertices, rules}
	return true
}
