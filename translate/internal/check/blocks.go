package check

import (
	"cmp"
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// blockName identifies a block: each interface has its own names (section 4.3.9).
type blockName struct {
	storage types.Storage
	name    string
}

func (c *checker) isBlockName(name string) bool {
	return len(c.blockNames) > 0 && slices.ContainsFunc([]types.Storage{types.In, types.Out, types.Uniform, types.Buffer},
		func(storage types.Storage) bool { return c.blockNames[blockName{storage, name}] })
}

func (c *checker) interfaceBlock(d *syntax.Interface) {
	q := c.qualifiers(d.Qualifiers, false)
	if !c.qualifyBlock(d, q) {
		return
	}
	var fields []types.Field
	for _, member := range d.Members {
		fields = append(fields, c.blockMembers(member, q)...)
	}
	if offset := q.Layout.XfbOffset; offset.Set {
		spreadXfbOffset(fields, offset.Value)
	}
	block := c.checkRecord(d, types.NewBlock(d.Name, fields))
	v := &tree.Variable{Name: d.Instance.Name, Pos: d.Pos(), Qualifiers: q.Qualifiers, Members: make([]tree.Use, len(fields))}
	v.Type = c.withDimensions(d.Instance, block, d.Instance.Dimensions)
	if v.Type == types.Invalid {
		return
	}
	v.Builtin = isBuiltinName(d.Name)
	c.checkInnerSized(d.Instance, v.Type)
	c.checkVertexArray(d.Instance, v)
	if d.Name == "gl_PerVertex" || d.Name == "gl_PerFragment" {
		c.redeclareBuiltinBlock(d, v)
		return
	}
	if !c.isPerVertex(v) {
		c.checkSized(d.Instance, v.Type, "an array of blocks")
	}
	if v.Storage == types.In || v.Storage == types.Out {
		c.checkVaryingBlock(d, v)
	} else {
		c.checkBufferBlock(d, v)
	}
	c.declareBlock(d, v)
}

// qualifyBlock checks a block's own qualifiers, and reports whether there can be such a block.
func (c *checker) qualifyBlock(d *syntax.Interface, q *qualifiers) bool {
	q.Storage = c.globalStorage(d, q)
	switch {
	case !c.scopes.isGlobal():
		c.errorf(d, "a block cannot be declared inside a function")
		return false
	case q.Storage == types.Uniform:
		c.require(d, dialect.UniformBlocks, "a uniform block")
		c.allow(q, storageQualifier|preciseQualifier, "a uniform block")
		c.takeBufferLayout(d, q)
	case q.Storage == types.Buffer:
		c.allow(q, storageQualifier|preciseQualifier|memoryQualifier, "a storage block")
		c.takeBufferLayout(d, q)
	case c.isBetweenStages(q.Storage) && q.storageKeyword == q.Storage.String():
		c.require(d, dialect.VaryingBlocks, "an input or output block")
		c.checkVaryingQualifiers(d, q)
		if q.has(interpolationQualifier|invariantQualifier) || q.Centroid || q.Sample {
			c.toleratef(d, "interpolation and invariance qualify a block's members, not the block")
		}
		if q.Storage == types.Out {
			q.Layout = c.takeOutputRouting(d, q, c.defaults.blocks[types.Out])
			c.takeXfbOffset(q)
		}
		q.Layout.Location = c.take(q, "location")
		if q.Layout.Location.Set {
			c.require(d, dialect.VaryingLocations, "a block's location")
		}
	default:
		c.errorf(d, "a %s shader cannot have this kind of block", c.Stage)
		return false
	}
	c.rejectLayout(q, "this block")
	return true
}

// blockMembers checks one declaration in a block, and gives it what it inherits from the block.
func (c *checker) blockMembers(d *syntax.Variables, block *qualifiers) []types.Field {
	q := c.qualifiers(d.Qualifiers, false)
	if q.storageKeyword != "" && q.storageKeyword != block.storageKeyword {
		c.errorf(d, "`%s' cannot qualify a member of a block that is `%s'", q.storageKeyword, block.storageKeyword)
	}
	if d.Type.Members != nil && (c.ES || c.Number > 110) {
		c.errorf(d, "a structure cannot be defined inside a block")
	}
	q.Storage = block.Storage
	if q.Storage == types.In || q.Storage == types.Out {
		c.qualifyVaryingMember(d, q, block)
	} else {
		c.qualifyBufferMember(d, q, block)
	}
	q.Precise = q.Precise || block.Precise
	c.rejectLayout(q, "this member")
	fields := c.fields(d, q)
	for _, field := range fields {
		at := syntax.At(field.Pos)
		c.checkInnerSized(at, field.Type)
		if field.Type.ContainsOpaque() {
			c.errorf(at, "a block cannot hold the opaque type %s", field.Type)
		}
	}
	return fields
}

func (c *checker) qualifyVaryingMember(at syntax.Node, q, block *qualifiers) {
	c.checkVaryingQualifiers(at, q)
	q.Interpolation = cmp.Or(q.Interpolation, block.Interpolation)
	q.Centroid, q.Sample, q.Patch = q.Centroid || block.Centroid, q.Sample || block.Sample, q.Patch || block.Patch
	q.Invariant = q.Invariant || block.Invariant
	if q.Storage == types.Out {
		q.Layout = c.takeOutputRouting(at, q, block.Layout)
		c.takeXfbOffset(q)
		if q.Layout.Stream.Value != block.Layout.Stream.Value || q.Layout.XfbBuffer.Value != block.Layout.XfbBuffer.Value {
			c.errorf(at, "a member's stream and feedback buffer must be those of its block")
		}
	}
	c.takeLocation(at, q)
	if q.Layout.Location.Set {
		c.require(at, dialect.EnhancedLayouts, "a member's location")
	}
}

func (c *checker) checkVaryingBlock(at syntax.Node, v *tree.Variable) {
	fields, located := v.Type.Innermost().Fields, 0
	for _, field := range fields {
		q := field.Qualifiers
		if q.Layout.Location.Set {
			located++
		}
		q.Layout.Location = inherit(q.Layout.Location, v.Layout.Location)
		c.checkVaryingType(syntax.At(field.Pos), field.Type, &q)
	}
	c.checkXfbOffset(at, v.Type.Innermost(), v.Layout)
	instances := v.Type
	if c.isPerVertex(v) {
		instances = instances.Indexed()
	}
	if located != 0 && instances.IsArray() {
		c.errorf(at, "the members of an array of blocks cannot have locations")
	}
	if located != 0 && located != len(fields) && !v.Layout.Location.Set {
		c.errorf(at, "in a block without a location, all members or none must have one")
	}
}

func (c *checker) declareBlock(d *syntax.Interface, v *tree.Variable) {
	c.checkName(d, d.Name)
	key := blockName{v.Storage, d.Name}
	if c.blockNames[key] || c.scopes.visible[d.Name] != nil {
		c.errorf(d, "`%s' is already declared", d.Name)
	}
	if v.Name != "" {
		c.require(d.Instance, dialect.InstanceNames, "a block's instance name")
		c.checkName(d.Instance, v.Name)
		c.declare(d.Instance, v.Name, &symbol{variable: v})
	}
	for i, field := range v.Type.Innermost().Fields {
		c.checkName(syntax.At(field.Pos), field.Name)
		if v.Name == "" {
			c.declare(syntax.At(field.Pos), field.Name, &symbol{variable: v, member: i})
		}
	}
	c.blockNames[key] = true
	c.unit.Globals = append(c.unit.Globals, v)
}
