package icd

import (
	"cmp"
	"encoding/binary"
	"slices"
	"sync"

	"github.com/galvan-gl/galvan/icd/internal/rebind"
	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A programLayout is shared by the programs whose bindings have the same shape, so a change of program unbinds nothing.
type programLayout struct {
	key    string
	users  int
	sets   [setCount]setLayout
	handle vk.PipelineLayout
}

type layoutSet struct {
	sync.Mutex
	byKey map[string]*programLayout
}

// mostPushed bounds the push constants of a program. Drivers copy all of them at each change.
const mostPushed = 256

// placeConstants moves the smallest blocks to push constants, and finds whether draws can repeat.
func (p *Program) placeConstants(desc *ProgramDesc) {
	d := p.device
	blocks := slices.DeleteFunc(slices.Clone(desc.Bindings), func(b Binding) bool { return b.Kind != Constants })
	slices.SortStableFunc(blocks, func(a, b Binding) int { return cmp.Compare(a.Size, b.Size) })
	room, used := min(int(d.native.Limits.MaxPushConstantsSize), mostPushed), 0
	for _, b := range blocks {
		stage, code := b.stage(), desc.Code[b.stage()]
		p.constantStages |= b.Stages
		p.constants[stage] = constantBlock{binding: uint32(b.Number), size: b.Size}
		if d.fast.pushConstants && used+b.Size <= room && rebind.Pushable(code, uint32(b.Number)) {
			p.pushedStages, p.constants[stage].offset, used = p.pushedStages|b.Stages, used, used+b.Size
		}
	}
	if vertex := p.constants[Vertex]; d.fast.repeats && p.constantStages.has(Vertex) && p.stages&^(1<<Vertex|1<<Fragment) == 0 &&
		d.mostRepeats(vertex.size) >= leastRepeats && rebind.Instanceable(desc.Code[Vertex], vertex.binding) {
		p.repeating.code = spreadOverSets(desc.Code[Vertex], desc.Bindings)
	}
}

// findLayout sorts the bindings, which are in order, into the program's sets, and gives it the layout for those.
func (p *Program) findLayout(bindings []Binding) error {
	var key []byte
	var pushed []vk.PushConstantRange
	for _, b := range bindings {
		if b.Kind == Constants && p.pushedStages.has(b.stage()) {
			block := p.constants[b.stage()]
			pushed = append(pushed, vk.PushConstantRange{StageFlags: vk.ShaderStageFlags(b.Stages), Offset: uint32(block.offset), Size: uint32(block.size)})
			key = appendShape(key, -1, int(b.Stages), block.offset, block.size)
			if b.stage() != Vertex || p.repeating.code == nil {
				continue
			}
		}
		p.sets[b.set()].bindings = append(p.sets[b.set()].bindings, b)
		key = appendShape(key, b.Number, int(b.Stages), int(b.Kind), b.Count)
	}
	d := p.device
	d.layouts.Lock()
	defer d.layouts.Unlock()
	l := d.layouts.byKey[string(key)]
	if l == nil {
		l = &programLayout{key: string(key), sets: p.sets}
		if err := l.make(d, pushed); err != nil {
			l.destroy(d)
			return err
		}
		if d.layouts.byKey == nil {
			d.layouts.byKey = map[string]*programLayout{}
		}
		d.layouts.byKey[l.key] = l
	}
	l.users++
	p.shared, p.layout = l, l.handle
	for i, set := range l.sets {
		set.bindings = p.sets[i].bindings
		p.sets[i] = set
	}
	return nil
}

func appendShape(key []byte, numbers ...int) []byte {
	for _, n := range numbers {
		key = binary.AppendVarint(key, int64(n))
	}
	return key
}

func (l *programLayout) make(d *Device, pushed []vk.PushConstantRange) error {
	var handles [setCount]vk.DescriptorSetLayout
	for i := range l.sets {
		if err := l.sets[i].make(d); err != nil {
			return err
		}
		handles[i] = l.sets[i].handle
	}
	info := vk.PipelineLayoutCreateInfo{
		SetLayoutCount: setCount, SetLayouts: &handles[0], PushConstantRangeCount: uint32(len(pushed)), PushConstantRanges: first(pushed),
	}
	return d.check(d.vk.CreatePipelineLayout(d.handle, &info, &l.handle), "making a pipeline layout")
}

func (l *programLayout) release(d *Device) {
	d.layouts.Lock()
	defer d.layouts.Unlock()
	if l.users--; l.users == 0 {
		delete(d.layouts.byKey, l.key)
		l.destroy(d)
	}
}

func (l *programLayout) destroy(d *Device) {
	d.vk.DestroyPipelineLayout(d.handle, l.handle)
	for i := range l.sets {
		l.sets[i].destroy(d)
	}
}
