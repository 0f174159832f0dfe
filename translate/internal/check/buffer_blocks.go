package check

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

var (
	packings = map[string]types.Packing{
		"shared": types.SharedPacking, "packed": types.Packed, "std140": types.Std140, "std430": types.Std430,
	}
	orders = map[string]types.MatrixOrder{"column_major": types.ColumnMajor, "row_major": types.RowMajor}
)

// takeOrder takes row_major or column_major out of q, and returns inherited if it has neither.
func takeOrder(q *qualifiers, inherited types.MatrixOrder) types.MatrixOrder {
	return cmp.Or(orders[takeWord(q, "column_major", "row_major")], inherited)
}

// takePacking returns the packing and matrix order of a block or a default (section 4.4.5).
func (c *checker) takePacking(at syntax.Node, q *qualifiers, storage types.Storage, inherited types.Layout) types.Layout {
	packing := cmp.Or(packings[takeWord(q, "shared", "packed", "std140", "std430")], inherited.Packing)
	if packing == types.Std430 && storage != types.Buffer {
		c.errorf(at, "`std430' applies only to storage blocks")
	}
	return types.Layout{Packing: packing, Order: takeOrder(q, inherited.Order)}
}

func (c *checker) takeBufferLayout(at syntax.Node, q *qualifiers) {
	q.Layout = c.takePacking(at, q, q.Storage, c.defaults.blocks[q.Storage])
	q.Layout.Binding, q.Layout.Align = c.take(q, "binding"), c.takeAlignment(at, q)
}

func (c *checker) takeAlignment(at syntax.Node, q *qualifiers) types.Optional {
	align := c.take(q, "align")
	if align.Set && bits.OnesCount(uint(align.Value)) != 1 {
		c.errorf(at, "`align' must be a power of 2")
		return types.Optional{}
	}
	return align
}

func (c *checker) qualifyBufferMember(at syntax.Node, q, block *qualifiers) {
	allowed := storageQualifier | precisionQualifier | preciseQualifier
	if q.Storage == types.Buffer {
		allowed |= memoryQualifier
	}
	c.allow(q, allowed, "a member of a "+q.Storage.String()+" block")
	q.Memory |= block.Memory
	l := &q.Layout
	l.Packing, l.Order = block.Layout.Packing, takeOrder(q, block.Layout.Order)
	l.Offset, l.Align = c.take(q, "offset"), inherit(c.takeAlignment(at, q), block.Layout.Align)
	if l.Offset.Set {
		c.require(at, dialect.EnhancedLayouts, "a member's offset")
	}
	if (l.Offset.Set || l.Align.Set) && l.Packing != types.Std140 && l.Packing != types.Std430 {
		c.errorf(at, "`offset' and `align' need a block that is std140 or std430")
	}
}

func (c *checker) checkBufferBlock(at syntax.Node, v *tree.Variable) {
	bindings := c.limits.UniformBufferBindings
	if v.Storage == types.Buffer {
		bindings = c.limits.StorageBufferBindings
	}
	c.checkBindings(at, v.Layout.Binding, layout.Elements(v.Type), bindings)
	fields := v.Type.Innermost().Fields
	if slices.ContainsFunc(fields, func(f types.Field) bool { return f.Layout.Offset.Set }) {
		c.checkOffsets(v.Type.Innermost(), layout.OfBlock(v.Layout))
	}
	for i, field := range fields {
		if c.ES && field.Type.IsUnsized() && (v.Storage != types.Buffer || i < len(fields)-1) {
			c.errorf(syntax.At(field.Pos), "only the last member of a storage block can lack a size")
		}
	}
}

// checkOffsets requires stated offsets to be aligned and to rise.
func (c *checker) checkOffsets(block *types.Type, rules layout.Rules) {
	end := 0
	for i, start := range rules.Offsets(block) {
		field := block.Fields[i]
		size, alignment := rules.Within(field).Measure(field.Type)
		switch offset, at := field.Layout.Offset, syntax.At(field.Pos); {
		case offset.Value%alignment != 0:
			c.errorf(at, "the offset of `%s' must be a multiple of %d", field.Name, alignment)
		case offset.Set && offset.Value < end:
			c.errorf(at, "`%s' starts before the end of the previous member", field.Name)
		}
		end = start + size
	}
}
