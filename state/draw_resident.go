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
func (c *Context) sendResidentIndices(resident *residentVertices, runs []primitiveRun, rules primitive.Rules, draw *icd.Draw) bool {
	if key := (cutKey{runs[0].first, len(runs), rules}); resident.recent == nil || key != resident.recentKey {
		if resident.recentKey, resident.recent = key, resident.cuts[key]; resident.recent == nil && !c.cutResident(resident, runs) {
			return false
		}
	}
	output := rules.Output(runs[0].mode)
	c.setAssembly(output, rules.Size(output) == 0)
	c.encoder.SetIndexBuffer(resident.recent.Whole(), icd.Index32)
	*draw = icd.Draw{Indexed: true, Count: resident.recent.Size() / 4, Instances: 1}
	return draw.Count > 0
}

// cutResident makes the recent cut.
func (c *Context) cutResident(resident *residentVertices, runs []primitiveRun) bool {
	var indices []uint32
	for _, run := range runs {
		indices = resident.recentKey.rules.Append(indices, run.mode, uint32(run.first), run.count)
	}
	if resident.recent = c.newDeviceBuffer(bytesOf(indices)); resident.recent == nil {
		return false
	}
	if resident.cuts == nil {
		resident.cuts = map[cutKey]*icd.Buffer{}
	}
	resident.cuts[resident.recentKey] = resident.recent
	return true
}
