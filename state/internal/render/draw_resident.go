package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/primitive"
)

// ResidentVertices are packed vertices that never change, so that the device keeps them, and the indices that
// cut their runs into its own primitives.
type ResidentVertices struct {
	Buffer *icd.Buffer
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

func (r *ResidentVertices) Release() {
	r.Buffer.Release()
	for _, indices := range r.cuts {
		indices.Release()
	}
}

// NewDeviceBuffer returns a copy of data on the device, or nil on failure.
func (r *Renderer) NewDeviceBuffer(data []byte) *icd.Buffer {
	buffer, err := r.Device.NewBuffer(len(data), icd.DeviceMemory)
	if !r.ok(err) {
		return nil
	}
	r.encoder.WriteBuffer(buffer, 0, data)
	return buffer
}

// sendResidentIndices binds the indices of runs and describes their draw. It reports whether there are any.
func (r *Renderer) sendResidentIndices(resident *ResidentVertices, runs []PrimitiveRun, rules primitive.Rules, draw *icd.Draw) bool {
	if key := (cutKey{runs[0].First, len(runs), rules}); resident.recent == nil || key != resident.recentKey {
		if resident.recentKey, resident.recent = key, resident.cuts[key]; resident.recent == nil && !r.cutResident(resident, runs) {
			return false
		}
	}
	output := rules.Output(runs[0].Mode)
	r.setAssembly(output, rules.Size(output) == 0)
	r.encoder.SetIndexBuffer(resident.recent.Whole(), icd.Index32)
	*draw = icd.Draw{Indexed: true, Count: resident.recent.Size() / 4, Instances: 1}
	return draw.Count > 0
}

// cutResident makes the recent cut.
func (r *Renderer) cutResident(resident *ResidentVertices, runs []PrimitiveRun) bool {
	var indices []uint32
	for _, run := range runs {
		indices = resident.recentKey.rules.Append(indices, run.Mode, uint32(run.First), run.Count)
	}
	if resident.recent = r.NewDeviceBuffer(model.BytesOf(indices)); resident.recent == nil {
		return false
	}
	if resident.cuts == nil {
		resident.cuts = map[cutKey]*icd.Buffer{}
	}
	resident.cuts[resident.recentKey] = resident.recent
	return true
}
