package link

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// CounterBits is how many low bits of an atomic counter's handle count words. The rest are its binding point.
const CounterBits = 20

// assignAtomicCounters follows OpenGL 4.6 section 7.7 and GLSL 4.60 section 4.4.6.
func (l *linker) assignAtomicCounters() {
	counters := l.collect(func(v *tree.Variable) bool { return v.Type.Contains(types.KindAtomicUint) })
	slices.SortStableFunc(counters, func(a, b *shared) int { return counterHandle(a.Variable) - counterHandle(b.Variable) })
	for i, counter := range counters {
		binding, offset := counter.Layout.Binding.Value, counter.Layout.Offset.Value
		end := offset + 4*layout.Elements(counter.Type)
		if end > l.Limits.AtomicCounterBufferSize {
			l.errorf("atomic counter `%s' goes past the largest buffer, of %d bytes", counter.Name, l.Limits.AtomicCounterBufferSize)
			return
		}
		if i+1 < len(counters) && counters[i+1].Layout.Binding.Value == binding && counters[i+1].Layout.Offset.Value < end {
			l.errorf("atomic counters `%s' and `%s' overlap", counter.Name, counters[i+1].Name)
		}
		if counter.activeIn == 0 {
			continue
		}
		index := len(l.Resources[gl.ATOMIC_COUNTER_BUFFER]) - 1
		if index < 0 || l.Resources[gl.ATOMIC_COUNTER_BUFFER][index].Binding != binding {
			index = l.add(gl.ATOMIC_COUNTER_BUFFER, glsl.Resource{Binding: binding})
		}
		buffer := &l.Resources[gl.ATOMIC_COUNTER_BUFFER][index]
		buffer.Stages, buffer.DataSize = buffer.Stages|counter.activeIn, end
		entry{counter.Name, counter.Type, offset, layout.Rules{Std430: true}}.each(func(e entry) {
			resource := newResource(e.name, e.typ)
			resource.Stages, resource.AtomicBufferIndex = counter.activeIn, index
			resource.Offset, resource.ArrayStride, resource.MatrixStride = e.offset, e.rules.ArrayStride(e.typ), 0
			buffer.Variables = append(buffer.Variables, l.add(gl.UNIFORM, resource))
		})
		for _, stage := range l.Stages {
			if counter.activeIn.Has(stage.Stage) {
				stage.Handles[counter.declarations[stage.Stage]] = counterHandle(counter.Variable)
			}
		}
	}
}

// counterHandle returns the handle of an atomic counter, or of an array's first; see CounterBits.
func counterHandle(v *tree.Variable) int {
	return v.Layout.Binding.Value<<CounterBits + v.Layout.Offset.Value/4
}
