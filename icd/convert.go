package icd

import (
	"unsafe"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// Conversions are compute shaders that turn one buffer's contents into another's, so that the host need not wait to
// read them. This file runs them. The files whose names start as this one's does each have one kind.

// A kernel is a conversion's shader with the values of its specialization constants.
type kernel struct {
	shader    string // its name in shaders/
	constants [13]uint32
}

// kernelGroupSize mirrors kernel.glsl.
const kernelGroupSize = 64

// An operand is some bytes that a job uses. The zero value is none.
type operand struct {
	storage *storage
	span    span
}

// A job is one dispatch of a kernel.
type job struct {
	kernel                kernel
	target, source, extra operand
	parameters            [12]uint32
	groups                [3]int
}

// jobOperands is how many buffers every kernel binds.
const jobOperands = 3

// jobParameters mirrors Parameters in kernel.glsl.
type jobParameters struct {
	starts [jobOperands]uint32
	own    [len(job{}.parameters)]uint32
}

// A converter is what an encoder has made for its conversions, each part at its first need.
type converter struct {
	set       setLayout
	layout    vk.PipelineLayout
	pipelines map[kernel]*pipeline
	// sum holds the part of a query's result that is known so far, and predicate a condition's.
	sum, predicate *Buffer
	// replaced results may still be bound, and last until EndConversions.
	replaced []*Buffer
	commands []uint32 // scratch
}

func (c *converter) release(d *Device) {
	for _, p := range c.pipelines {
		p.destroy(d)
	}
	d.vk.DestroyPipelineLayout(d.handle, c.layout)
	c.set.destroy(d)
	for _, b := range [...]*Buffer{c.sum, c.predicate} {
		if b != nil {
			b.Release()
		}
	}
	c.releaseReplaced()
}

func (c *converter) releaseReplaced() {
	for _, b := range c.replaced {
		b.Release()
	}
	c.replaced = emptied(c.replaced)
}

func (c *converter) makeLayout(d *Device) error {
	c.set.destroy(d) // what an earlier failure left
	c.set = setLayout{}
	for number := range jobOperands {
		c.set.bindings = append(c.set.bindings, Binding{Number: number, Kind: StorageBuffer, Count: 1, Stages: 1 << Compute})
	}
	if err := c.set.make(d); err != nil {
		return err
	}
	c.pipelines = map[kernel]*pipeline{}
	info := vk.PipelineLayoutCreateInfo{
		SetLayoutCount: 1, SetLayouts: &c.set.handle, PushConstantRangeCount: 1,
		PushConstantRanges: &vk.PushConstantRange{StageFlags: vk.ShaderStageCompute, Size: uint32(unsafe.Sizeof(jobParameters{}))},
	}
	return d.check(d.vk.CreatePipelineLayout(d.handle, &info, &c.layout), "making a pipeline layout")
}

// kernelPipeline gives nil on failure.
func (e *Encoder) kernelPipeline(k kernel) *pipeline {
	c, d := &e.converter, e.device
	if found := c.pipelines[k]; found != nil {
		return found
	}
	if c.layout == 0 && !e.ok(c.makeLayout(d)) {
		return nil
	}
	code, values := shaderCode(k.shader), k.constants
	stage := vk.PipelineShaderStageCreateInfo{Stage: vk.ShaderStageCompute, Name: entryPoint, SpecializationInfo: specialization(values[:])}
	if !e.check(e.vk.CreateShaderModule(d.handle, &vk.ShaderModuleCreateInfo{CodeSize: uintptr(4 * len(code)), Code: &code[0]}, &stage.Module), "making a shader module") {
		return nil
	}
	defer e.vk.DestroyShaderModule(d.handle, stage.Module)
	var handle vk.Pipeline
	if !e.check(e.vk.CreateComputePipelines(d.handle, 0, 1, &vk.ComputePipelineCreateInfo{Stage: stage, Layout: c.layout}, &handle), "making a pipeline") {
		return nil
	}
	e.counters.PipelineCompiles++
	c.pipelines[k] = &pipeline{}
	c.pipelines[k].built.Store(uint64(handle))
	return c.pipelines[k]
}

// operandOf needs a fitted range.
func (e *Encoder) operandOf(r BufferRange, a access) operand {
	if r.Size == 0 {
		return operand{}
	}
	return operand{e.storageOf(r, a), r.span()}
}

// fitsKernel reports whether so many bytes can be one operand, wherever they start.
func (d *Device) fitsKernel(size int) bool {
	return size <= min(d.limits.StorageBufferRange, 1<<30)-2*max(d.limits.StorageBufferAlignment, 4)
}

// groupsFor covers so many invocations, which kernel.glsl's item numbers.
func groupsFor(items int) [3]int {
	const leastLimit = 65535
	groups := (items + kernelGroupSize - 1) / kernelGroupSize
	return [3]int{min(groups, leastLimit), (groups + leastLimit - 1) / leastLimit, 1}
}

// runJob reports whether it could. The job goes ahead of the batch's draws if it depends on none, and the pass stays open.
func (e *Encoder) runJob(j *job) bool {
	c, chosen := &e.converter, e.kernelPipeline(j.kernel)
	if chosen == nil {
		return false
	}
	var descriptors [jobOperands]descriptor
	var uses [jobOperands]use
	parameters := jobParameters{own: j.parameters}
	for i, o := range [jobOperands]operand{j.target, j.source, j.extra} {
		if o.storage == nil {
			if o = e.operandOf(e.zeros(), read); o.storage == nil {
				return false
			}
		}
		// The whole of what is bound counts as used.
		align := max(e.device.limits.StorageBufferAlignment, 4)
		bound := span{o.span.start / align * align, alignUp(o.span.end, 4)}
		descriptors[i] = descriptor{uint64(o.storage.handle), uint64(bound.start), uint64(bound.end - bound.start)}
		parameters.starts[i], uses[i] = uint32(o.span.start-bound.start), use{&o.storage.tracker, read, vk.PipelineStageComputeShader, bound}
	}
	uses[0].access = write
	set := e.writeSet(&c.set, descriptors[:])
	if set == 0 {
		return false
	}
	commands := e.orderJob(uses[:])
	e.vk.CmdBindPipeline(commands, vk.PipelineBindPointCompute, chosen.handle())
	e.vk.CmdBindDescriptorSets(commands, vk.PipelineBindPointCompute, c.layout, 0, 1, &set, 0, nil)
	e.vk.CmdPushConstants(commands, c.layout, vk.ShaderStageCompute, 0, uint32(unsafe.Sizeof(parameters)), unsafe.Pointer(&parameters))
	e.stopInliningKernel(commands, chosen)
	e.vk.CmdDispatch(commands, uint32(j.groups[0]), uint32(j.groups[1]), uint32(j.groups[2]))
	e.batch.draws++
	e.counters.Conversions++
	return true
}

// orderJob readies a command buffer for a job whose first use is its target.
func (e *Encoder) orderJob(uses []use) vk.CommandBuffer {
	commands := e.soonest(uses...)
	uses[0].storedIn = 0 // unlike a program's stores, these are ordered without a call of Barrier
	if commands == e.batch.main.handle {
		// The job takes the place of a compute program's pipeline and sets.
		e.sent.pipeline, e.sent.layout, e.dirty = 0, 0, dirtyAll
	}
	return commands
}

func oneIf(b bool) uint32 { return uint32(vk.BoolOf(b)) }
