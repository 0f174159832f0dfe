package state

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

// A resultType is the type in which a caller wants a query's result.
type resultType struct{ wide, signed bool }

func (t resultType) size() int { return pick(t.wide, 8, 4) }

// encode saturates a result and returns its bytes.
func (t resultType) encode(result uint64) []byte {
	highest := uint64(math.MaxUint64) >> pick(t.signed, 1, 0)
	if t.wide {
		return bytesOf([]uint64{min(result, highest)})
	}
	return bytesOf([]uint32{uint32(min(result, highest>>32))})
}

// getQueryObject stores a property of a query at out: in target if there is one, else in client memory.
func (c *Context) getQueryObject(id gl.Name, name gl.Enum, target *buffer, out pointer, as resultType) {
	q := c.queries.names.get(id)
	waits := name == gl.QUERY_RESULT
	switch {
	case q == nil || q.active:
		c.fail(gl.INVALID_OPERATION, "%d is not a query that has ended", id)
	case !waits && name != gl.QUERY_RESULT_NO_WAIT && name != gl.QUERY_RESULT_AVAILABLE && name != gl.QUERY_TARGET:
		c.failEnum("name", name)
	case target != nil && out.offset() < 0:
		c.fail(gl.INVALID_VALUE, "the offset %d is negative", out.offset())
	case target != nil && (out.offset() > target.size-as.size() || target.locked()):
		c.fail(gl.INVALID_OPERATION, "the buffer is mapped or has no room at offset %d", out.offset())
	case name == gl.QUERY_TARGET:
		c.storeResult(target, out, as.encode(uint64(q.target)))
	case q.counter == nil:
		c.storeResult(target, out, as.encode(pick[uint64](name == gl.QUERY_RESULT_AVAILABLE, 1, 0)))
	case target != nil:
		c.copyQueryResult(target, out.offset(), q,
			icd.QueryCopy{Availability: name == gl.QUERY_RESULT_AVAILABLE, Wait: waits, Wide: as.wide, Signed: as.signed})
	default:
		if result, ready := c.queryResult(q, waits); name == gl.QUERY_RESULT_AVAILABLE {
			c.storeResult(nil, out, as.encode(pick[uint64](ready, 1, 0)))
		} else if ready {
			c.storeResult(nil, out, as.encode(result))
		}
	}
}

func (c *Context) storeResult(target *buffer, out pointer, result []byte) {
	if target != nil {
		c.writeBuffer(target, out.offset(), result)
	} else if room, ok := c.clientBytes(out, len(result)); ok {
		copy(room, result)
	}
}

func (c *Context) glGetQueryObjectiv(id gl.Name, name gl.Enum, out pointer) {
	c.getQueryObject(id, name, c.buffers.bound[queryBuffer], out, resultType{signed: true})
}

func (c *Context) glGetQueryObjectuiv(id gl.Name, name gl.Enum, out pointer) {
	c.getQueryObject(id, name, c.buffers.bound[queryBuffer], out, resultType{})
}

func (c *Context) glGetQueryObjecti64v(id gl.Name, name gl.Enum, out pointer) {
	c.getQueryObject(id, name, c.buffers.bound[queryBuffer], out, resultType{wide: true, signed: true})
}

func (c *Context) glGetQueryObjectui64v(id gl.Name, name gl.Enum, out pointer) {
	c.getQueryObject(id, name, c.buffers.bound[queryBuffer], out, resultType{wide: true})
}

func (c *Context) getQueryBufferObject(id, buffer gl.Name, name gl.Enum, offset int, as resultType) {
	if target := c.namedBuffer(buffer); target != nil {
		c.getQueryObject(id, name, target, pointer{address: uintptr(offset)}, as)
	}
}

func (c *Context) glGetQueryBufferObjectiv(id, buffer gl.Name, name gl.Enum, offset int) {
	c.getQueryBufferObject(id, buffer, name, offset, resultType{signed: true})
}

func (c *Context) glGetQueryBufferObjectuiv(id, buffer gl.Name, name gl.Enum, offset int) {
	c.getQueryBufferObject(id, buffer, name, offset, resultType{})
}

func (c *Context) glGetQueryBufferObjecti64v(id, buffer gl.Name, name gl.Enum, offset int) {
	c.getQueryBufferObject(id, buffer, name, offset, resultType{wide: true, signed: true})
}

func (c *Context) glGetQueryBufferObjectui64v(id, buffer gl.Name, name gl.Enum, offset int) {
	c.getQueryBufferObject(id, buffer, name, offset, resultType{wide: true})
}
