package commands

import (
	"math"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
)

const (
	maxListNesting = 64
	// maxListRange bounds one glGenLists call, whose names each take memory.
	maxListRange = 1 << 22
	// hostBytesOfStep is roughly what a step takes in Go's heap, beside its records and vertices.
	hostBytesOfStep = 256
)

// A displayList is a row of steps (21.4).
type displayList struct {
	model.Object
	steps []listStep
}

// A listStep is either stored records or a command that holds its own copy of client memory.
type listStep struct {
	records []uint64
	command func(*Context)
	// geometry, if set, does the same as the step with one draw from a device buffer.
	geometry *listGeometry
}

// listState is the list that is being compiled, and how deeply lists are being executed.
type listState struct {
	name  gl.Name
	mode  gl.Enum
	steps []listStep
	// records follow the steps, and are not yet one themselves.
	records []uint64

	base    gl.Name
	nesting int
}

func (t *stateTable) addLists() {
	t.legacyValue(gl.LIST_INDEX, func(c *Context) value { return ints(c.lists.name) })
	t.legacyValue(gl.LIST_MODE, func(c *Context) value { return ints(c.lists.mode) })
	t.legacyValue(gl.LIST_BASE, func(c *Context) value { return ints(c.lists.base) })
	t.legacyValue(gl.MAX_LIST_NESTING, func(*Context) value { return ints(maxListNesting) })
}

// Destroy frees the device memory of l, which may be nil.
func (l *displayList) Destroy() {
	if l != nil {
		releaseSteps(l.steps)
	}
}

func releaseSteps(steps []listStep) {
	bytes := len(steps) * hostBytesOfStep
	for _, step := range steps {
		bytes += 8 * len(step.records)
		if step.geometry != nil {
			bytes += len(step.geometry.host)
			step.geometry.resident.Release()
		}
	}
	heap.Dropped(bytes)
}

func (c *Context) glGenLists(count int) gl.Name {
	if count < 0 {
		c.fail(gl.INVALID_VALUE, "the range %d is negative", count)
	}
	if count <= 0 || count > maxListRange {
		return 0
	}
	// A reserved name stands for an empty list.
	return c.listNames.ReserveRange(count)
}

func (c *Context) glIsList(name gl.Name) bool { return c.listNames.Used(name) }

func (c *Context) glDeleteLists(first gl.Name, count int) {
	if count < 0 {
		c.fail(gl.INVALID_VALUE, "the range %d is negative", count)
		return
	}
	// The range may be far wider than the names in use.
	lists, end := c.listNames, min(uint64(first)+uint64(count), math.MaxUint32+1)
	deleteEach := func(start, end uint64) {
		for name := start; name < end; name++ {
			lists.Remove(gl.Name(name)).Destroy()
		}
	}
	deleteEach(uint64(first), min(end, uint64(len(lists.Dense))))
	if start := max(uint64(first), model.DenseNames); end <= start+uint64(len(lists.Sparse)) {
		deleteEach(start, end)
		return
	}
	for name := range lists.Sparse {
		if name >= first && uint64(name) < end {
			lists.Remove(name).Destroy()
		}
	}
}

func (c *Context) glNewList(name gl.Name, mode gl.Enum) {
	switch {
	case name == 0:
		c.fail(gl.INVALID_VALUE, "a list cannot be called 0")
	case mode != gl.COMPILE && mode != gl.COMPILE_AND_EXECUTE:
		c.failEnum("mode", mode)
	case c.lists.name != 0:
		c.fail(gl.INVALID_OPERATION, "list %d is still open", c.lists.name)
	default:
		c.lists.name, c.lists.mode = name, mode
		c.gate |= gateList
	}
}

func (c *Context) glEndList() {
	open := &c.lists
	if open.name == 0 {
		c.fail(gl.INVALID_OPERATION, "no list is open")
		return
	}
	c.gate &^= gateList
	open.closeRecords()
	list := &displayList{}
	for _, step := range open.steps {
		if step.records != nil {
			list.steps = c.bakeRecords(list.steps, step.records)
		} else {
			list.steps = append(list.steps, step)
		}
	}
	if old := c.listNames.Get(open.name); old != nil {
		list.Object = old.Object
		old.Destroy()
	}
	c.listNames.Set(open.name, list)
	*open = listState{base: open.base}
}

func (l *listState) closeRecords() {
	if l.records != nil {
		l.steps, l.records = append(l.steps, listStep{records: l.records}), nil
	}
}

// recordCommand stores a call in the open list, and reports whether it is also to be executed.
func (c *Context) recordCommand(r wire.Record) (execute bool) {
	c.lists.records = r.AppendTo(heap.Grow(c.lists.records, r.Len()))
	return c.lists.mode == gl.COMPILE_AND_EXECUTE
}

// compileCommand stores a command that is not allowed between glBegin and glEnd, and executes it if the list's
// mode says so. The command must hold no client memory.
func (c *Context) compileCommand(command func(*Context)) {
	c.compileStep(listStep{command: func(c *Context) {
		if c.outsideBegin() {
			c.flushWaiting()
			command(c)
		}
	}})
}

func (c *Context) compileStep(step listStep) {
	c.lists.closeRecords()
	c.lists.steps = append(c.lists.steps, step)
	if c.lists.mode == gl.COMPILE_AND_EXECUTE {
		c.executeSteps(c.lists.steps[len(c.lists.steps)-1:])
	}
}

// executeSteps runs steps without compiling them into a list that may be open.
func (c *Context) executeSteps(steps []listStep) {
	open := c.gate & gateList
	c.gate &^= gateList
	for i := range steps {
		switch step := &steps[i]; {
		case c.gate&gateLost != 0:
			return
		case step.geometry != nil && c.drawListGeometry(step.geometry):
		case step.command != nil:
			step.command(c)
		default:
			c.run(step.records)
		}
	}
	c.gate |= open
}

// listObject finds a display list for labels, or returns nil with no error.
func (c *Context) listObject(name gl.Name) *model.Object {
	if !c.listNames.Used(name) {
		return nil
	}
	if c.listNames.Get(name) == nil {
		c.listNames.Set(name, &displayList{})
	}
	return &c.listNames.Get(name).Object
}
