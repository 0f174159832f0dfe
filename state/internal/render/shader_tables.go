package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/glsl"
)

// A tableBuffer holds the constant tables of one stage of an executable, and is written once.
type tableBuffer struct {
	binding int
	buffer  *icd.Buffer
}

type tableBuffers []tableBuffer

// newTableBuffers makes a buffer for each binding of tables.
func newTableBuffers(device *icd.Device, emitted *glsl.Emitted) (made tableBuffers, err error) {
	for number, binding := range emitted.Bindings {
		if binding.Kind == glsl.UniformTables || binding.Kind == glsl.StorageTables {
			buffer, err := device.NewConstantBuffer(emitted.Modules[binding.Stage].Tables)
			if err != nil {
				made.release()
				return nil, err
			}
			made = append(made, tableBuffer{number, buffer})
		}
	}
	return made, nil
}

func (tables tableBuffers) release() {
	for _, table := range tables {
		table.buffer.Release()
	}
}
