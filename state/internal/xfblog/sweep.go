package xfblog

import "github.com/galvan-gl/galvan/internal/heap"

// Sweep empties the plan, and gives back the memory that it has not needed lately.
func (p *Plan) Sweep() {
	heap.Sweep(&p.Indices)
	heap.Sweep(&p.draws)
	heap.Sweep(&p.uses)
}
