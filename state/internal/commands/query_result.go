package commands

import (
	"math"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// A resultType is the type in which a caller wants a query's result.
type resultType struct{ wide, signed bool }

func (t resultType) size() int { return pick(t.wide, 8, 4) }

// encode saturates a result and returns its bytes.
func (t resultType) encode(result uint64) []byte {
	highest := uint64(math.MaxUint64) >> pick(t.signed, 1, 0)
	if t.wide {
		return model.BytesOf([]uint64{min(result, highest)})
	}
	return model.BytesOf([]uint32{uint32(min(result, highest>>32))})
}

// getQueryObject stores a property of a query at out: in target if there is one, else in client memory.
func (c *Context) getQueryObject(id gl.Name, name gl.Enum, target *model.Buffer, out model.Pointer, as resultType) {
	q := c.Queries.Names.Get(id)
	waits := name == gl.QUERY_RESULT
	switch {
	case q == nil || q.Active:
		c.fail(gl.INVALID_OPERATION, "%d is not a query that has ended", id)
	case !waits && name != gl.QUERY_RESULT_NO_WAIT && name != gl.QUERY_RESULT_AVAILABLE && name != gl.QUERY_TARGET:
		c.failEnum("name", name)
	case target != nil && out.Offset() < 0:
		c.fail(gl.INVALID_VALUE, "the offset %d is negative", out.Offset())
	case target != nil && (out.Offset() > target.Size-as.size() || target.Locked()):
		c.fail(gl.INVALID_OPERATION, "the buffer is mapped or has no room at offset %d", out.Offset())
	case name == gl.QUERY_TARGET:
		c.storeResult(target, out, as.encode(uint64(q.Target)))
	case q.Counter == nil:
		c.storeResult(target, out, as.encode(pick[uint64](name == gl.QUERY_RESULT_AVAILABLE, 1, 0)))
	case target != nil:
		c.CopyQueryResult(target, out.Offset(), q,
			icd.QueryCopy{Availability: name == gl.QUERY_RESULT_AVAILABLE, Wide: as.wide, Signed: as.signed})
	default:
		if result, ready := c.QueryResult(q, waits); name == gl.QUERY_RESULT_AVAILABLE {
			c.storeResult(nil, out, as.encode(pick[uint64](ready, 1, 0)))
		} else if ready {
			c.storeResult(nil, out, as.encode(result))
		}
	}
}

func (c *Context) storeResult(target *model.Buffer, out model.Pointer, result []byte) {
	if target != nil {
		c.WriteBuffer(target, out.Offset(), result)
	} else if room, ok := c.clientBytes(out, len(result)); ok {
		copy(room, result)
	}
}

func (c *Context) glGetQueryObjectiv(id gl.Name, name gl.Enum, out model.Pointer) {
	c.getQueryObject(id, name, c.Buffers.Bound[model.QueryBuffer], out, resultType{signed: true})
}

func (c *Context) glGetQueryObjectuiv(id gl.Name, name gl.Enum, out model.Pointer) {
	c.getQueryObject(id, name, c.Buffers.Bound[model.QueryBuffer], out, resultType{})
}

func (c *Context) glGetQueryObjecti64v(id gl.Name, name gl.Enum, out model.Pointer) {
	c.getQueryObject(id, name, c.Buffers.Bound[model.QueryBuffer], out, resultType{wide: true, signed: true})
}

func (c *Context) glGetQueryObjectui64v(id gl.Name, name gl.Enum, out model.Pointer) {
	c.getQueryObject(id, name, c.Buffers.Bound[model.QueryBuffer], out, resultType{wide: true})
}

func (c *Context) getQueryBufferObject(id, buffer gl.Name, name gl.Enum, offset int, as resultType) {
	if target := c.namedBuffer(buffer); target != nil {
		c.getQueryObject(id, name, target, model.Pointer{Address: uintptr(offset)}, as)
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
