package commands

import (
	"unsafe"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// A capability is a name that glEnable takes. It has either flag or flags.
type capability struct {
	// flag returns the switch, or raises an error and returns nil.
	flag func(*Context) *bool
	// flags returns the switches of a capability that glEnablei takes.
	flags func(*Context) []bool
	// changed, if set, runs after a switch has moved.
	changed func(*Context)
	dirty   model.Dirty
	// legacy capabilities belong to the compatibility profile alone.
	legacy bool
	// unstacked capabilities are not saved by glPushAttrib(GL_ENABLE_BIT) as one switch: it leaves them out,
	// or saves them for every texture unit.
	unstacked bool
}

func (t *stateTable) capability(name gl.Enum, row capability) { t.capabilities[name] = row }

func (row *capability) switches(c *Context) []bool {
	if row.flags != nil {
		return row.flags(c)
	}
	if flag := row.flag(c); flag != nil {
		return unsafe.Slice(flag, 1)
	}
	return nil
}

func (c *Context) capabilityFlags(name gl.Enum) (capability, []bool) {
	row, ok := c.table.capabilities[name]
	if !ok || row.legacy && !c.API.HasLegacy() {
		c.failEnum("name", name)
		return row, nil
	}
	return row, row.switches(c)
}

func (c *Context) indexedCapabilityFlag(name gl.Enum, index int) (*bool, capability) {
	row := c.table.capabilities[name]
	if row.flags == nil {
		c.failEnum("indexed name", name)
		return nil, row
	}
	flags := row.flags(c)
	if !c.inRange("index", index, len(flags)) {
		return nil, row
	}
	return &flags[index], row
}

func (c *Context) setFlags(row *capability, flags []bool, on bool) {
	moved := false
	for i := range flags {
		moved = moved || flags[i] != on
		flags[i] = on
	}
	if !moved {
		return
	}
	c.Dirty |= row.dirty
	if row.changed != nil {
		row.changed(c)
	}
}

func (c *Context) setEnabled(name gl.Enum, on bool) {
	if slot, ok := c.clientArraySlot(name); ok { // vendors' drivers take arrays here too, and programs rely on it
		c.enableArray(c.Arrays.Bound, slot, on)
		return
	}
	row, flags := c.capabilityFlags(name)
	c.setFlags(&row, flags, on)
}

func (c *Context) setEnabledAt(name gl.Enum, index int, on bool) {
	if flag, row := c.indexedCapabilityFlag(name, index); flag != nil {
		c.setFlags(&row, unsafe.Slice(flag, 1), on)
	}
}

func (c *Context) glEnable(name gl.Enum)              { c.setEnabled(name, true) }
func (c *Context) glDisable(name gl.Enum)             { c.setEnabled(name, false) }
func (c *Context) glEnablei(name gl.Enum, index int)  { c.setEnabledAt(name, index, true) }
func (c *Context) glDisablei(name gl.Enum, index int) { c.setEnabledAt(name, index, false) }

func (c *Context) glIsEnabled(name gl.Enum) bool {
	if slot, ok := c.clientArraySlot(name); ok {
		return c.Arrays.Bound.Enabled.Has(slot)
	}
	_, flags := c.capabilityFlags(name)
	return flags != nil && flags[0]
}

func (c *Context) glIsEnabledi(name gl.Enum, index int) bool {
	flag, _ := c.indexedCapabilityFlag(name, index)
	return flag != nil && *flag
}
