package commands

import (
	"sync"

	"github.com/galvan-gl/galvan/internal/gl"
)

// stateTable says what glGet, glEnable and glIsEnabled do with each name (chapter 23). Every topic adds its own
// rows, beside the state that they read.
type stateTable struct {
	values       map[gl.Enum]valueRow
	indexedRows  map[gl.Enum]indexedRow
	capabilities map[gl.Enum]capability
}

type valueRow struct {
	get    func(*Context) value
	legacy bool
	// constant is set if the answer never changes in the life of a context.
	constant bool
}

type indexedRow struct {
	count func(*Context) int
	get   func(c *Context, index int) value
}

var sharedStateTable = sync.OnceValue(func() *stateTable {
	t := &stateTable{
		values:       make(map[gl.Enum]valueRow, 800),
		indexedRows:  map[gl.Enum]indexedRow{},
		capabilities: map[gl.Enum]capability{},
	}
	t.addIdentity()
	t.addLimits()
	for name, row := range t.values { // the identity and the limits
		row.constant = true
		t.values[name] = row
	}
	t.addDebug()
	t.addHints()
	t.addBlend()
	t.addDepthStencil()
	t.addRaster()
	t.addViewport()
	t.addGeometry()
	t.addTextures()
	t.addPrograms()
	t.addFramebuffers()
	t.addLegacy()
	return t
})

// value adds a name that glGet answers. If get raises an error it returns the empty value.
func (t *stateTable) value(name gl.Enum, get func(*Context) value) {
	t.values[name] = valueRow{get: get}
}

// legacyValue adds a name that only the compatibility profile has.
func (t *stateTable) legacyValue(name gl.Enum, get func(*Context) value) {
	t.values[name] = valueRow{get: get, legacy: true}
}

// indexed adds a name that glGet*i_v answers.
func (t *stateTable) indexed(name gl.Enum, count func(*Context) int, get func(*Context, int) value) {
	t.indexedRows[name] = indexedRow{count, get}
}

// array adds an indexed name that plain glGet answers too, with its first element.
func (t *stateTable) array(name gl.Enum, count func(*Context) int, get func(*Context, int) value) {
	t.indexed(name, count, get)
	t.value(name, func(c *Context) value { return get(c, 0) })
}

// always is the count of an indexed name whose length does not depend on the device.
func always(count int) func(*Context) int { return func(*Context) int { return count } }

func (c *Context) get(name gl.Enum) value {
	if row, ok := c.table.values[name]; ok && (!row.legacy || c.API.HasLegacy()) {
		return row.get(c)
	}
	if _, flags := c.capabilityFlags(name); flags != nil {
		return bools(flags[0])
	}
	return value{}
}

func (c *Context) getIndexed(name gl.Enum, index int) value {
	row, ok := c.table.indexedRows[name]
	if !ok {
		if flag, _ := c.indexedCapabilityFlag(name, index); flag != nil {
			return bools(*flag)
		}
		return value{}
	}
	if !c.inRange("index", index, row.count(c)) {
		return value{}
	}
	return row.get(c, index)
}

func (c *Context) glGetBooleanv(name gl.Enum, out []uint8)   { putValue(c, out, c.get(name)) }
func (c *Context) glGetIntegerv(name gl.Enum, out []int32)   { putValue(c, out, c.get(name)) }
func (c *Context) glGetInteger64v(name gl.Enum, out []int64) { putValue(c, out, c.get(name)) }
func (c *Context) glGetFloatv(name gl.Enum, out []float32)   { putValue(c, out, c.get(name)) }
func (c *Context) glGetDoublev(name gl.Enum, out []float64)  { putValue(c, out, c.get(name)) }

func (c *Context) glGetBooleani_v(name gl.Enum, index int, out []uint8) {
	putValue(c, out, c.getIndexed(name, index))
}

func (c *Context) glGetIntegeri_v(name gl.Enum, index int, out []int32) {
	putValue(c, out, c.getIndexed(name, index))
}

func (c *Context) glGetInteger64i_v(name gl.Enum, index int, out []int64) {
	putValue(c, out, c.getIndexed(name, index))
}

func (c *Context) glGetFloati_v(name gl.Enum, index int, out []float32) {
	putValue(c, out, c.getIndexed(name, index))
}

func (c *Context) glGetDoublei_v(name gl.Enum, index int, out []float64) {
	putValue(c, out, c.getIndexed(name, index))
}
