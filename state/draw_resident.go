package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// residentVertices are packed vertices that never change, so that the device keeps them, and the indices that
// cut their runs into its own primitives.
type residentVertices struct {
	buffer *icd.Buffer
	cuts   map[cutKey]*icd.Buffer
	// recent is the cut that was last drawn, which saves most lists the map.
	recentKey cutKey
	recent    *icd.Buffer
}

// A cutKey names some consecutive runs by their first vertex and their number.
type cutKey struct {
	first, runs int
	rules       primitive.Rules
}

func (r *residentVertices) release() {
	r.buffer.Release()
	for _, indices := range r.cuts {
		indices.Release()
	}
}

// newDeviceBuffer returns a copy of data on the device, or nil on failure.
func (c *Context) newDeviceBuffer(data []byte) *icd.Buffer {
	buffer, err := c.device.NewBuffer(len(data), icd.DeviceMemory)
	if !c.ok(err) {
		return nil
	}
	c.encoder.WriteBuffer(buffer, 0, data)
	return buffer
}

// sendResidentIndices binds the indices of runs and describes their draw. It reports whether there are any.
func (c *Context) sendResidentIndices(r *residentVertices, runs []primitiveRun, rules primitive.Rules, draw *icd.Draw) bool {
	if key := (cutKey{runs[0].first, len(runs), rules}); r.recent == nil || key != r.recentKey {
		if r.recentKey, r.recent = key, r.cuts[key]; r.recent == nil && !c.cutResident(r, runs) {
			return false
		}
	}
	output := rules.Output(runs[0].mode)
	c.setAssembly(output, rules.Size(output) == 0)
	c.encoder.SetIndexBuffer(r.recent.Whole(), icd.Index32)
	*draw = icd.Draw{Indexed: true, Count: r.recent.Size() / 4, Instances: 1}
	return draw.Count > 0
}

// cutResident makes the recent cut.
func (c *Context) cutResident(r *residentVertices, runs []primitiveRun) bool {
	var indices []uint32
	for _, run := range runs {
		indices = r.recentKey.rules.Append(indices, run.mode, uint32(run.first), run.count)
	}
	if r.recent = c.newDeviceBuffer(bytesOf(indices)); r.recent == nil {
		return false
	}
	if r.cuts == nil {
		r.cuts = map[cutKey]*icd.Buffer{}
	}
	r.cuts[r.recentKey] = r.recent
	return true
}
