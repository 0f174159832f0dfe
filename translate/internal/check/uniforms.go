package check

import (
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// imageFormats lists the format qualifiers (section 4.4.8).
var imageFormats = []types.ImageFormat{
	"rgba32f", "rgba16f", "rg32f", "rg16f", "r11f_g11f_b10f", "r32f", "r16f",
	"rgba16", "rgb10_a2", "rgba8", "rg16", "rg8", "r16", "r8",
	"rgba16_snorm", "rgba8_snorm", "rg16_snorm", "rg8_snorm", "r16_snorm", "r8_snorm",
	"rgba32i", "rgba16i", "rgba8i", "rg32i", "rg16i", "rg8i", "r32i", "r16i", "r8i",
	"rgba32ui", "rgba16ui", "rgb10_a2ui", "rgba8ui", "rg32ui", "rg16ui", "rg8ui", "r32ui", "r16ui", "r8ui",
}

const counterSize = 4

// takeUniformLayout applies sections 4.4.3 and 4.4.6 to 4.4.8 to a declaration outside a block.
func (c *checker) takeUniformLayout(at syntax.Node, q *qualifiers, element *types.Type) {
	l := &q.Layout
	if element != types.AtomicUint {
		l.Location = c.take(q, "location")
		if l.Location.Set {
			c.require(at, dialect.UniformLocations, "a uniform's location")
		}
	}
	if element.ContainsOpaque() {
		l.Binding = c.take(q, "binding")
	}
	switch element.Kind {
	case types.KindImage:
		l.Format = takeWord(q, imageFormats...)
		c.checkImageFormat(at, q, element)
	case types.KindAtomicUint:
		l.Offset = c.take(q, "offset")
		if l.Offset.Value%counterSize != 0 {
			c.errorf(at, "an atomic counter's offset must be a multiple of %d", counterSize)
		}
		if !l.Binding.Set {
			c.errorf(at, "an atomic counter needs a binding")
		}
		c.checkBindings(at, l.Binding, 1, c.limits.AtomicCounterBindings)
		if l.Offset.Set {
			c.defaults.counterOffsets[l.Binding.Value] = l.Offset.Value
		}
	}
}

func (c *checker) checkImageFormat(at syntax.Node, q *qualifiers, image *types.Type) {
	format, kind := string(q.Layout.Format), types.KindFloat
	if strings.HasSuffix(format, "ui") {
		kind = types.KindUint
	} else if strings.HasSuffix(format, "i") {
		kind = types.KindInt
	}
	switch {
	case format == "" && (c.ES || q.Memory&types.WriteOnly == 0):
		c.errorf(at, "an image that is not writeonly needs a format")
	case format != "" && kind != image.Texture.Sampled:
		c.errorf(at, "format `%s' does not suit %s", format, image)
	case c.ES && !strings.HasPrefix(format, "r32") && q.Memory&(types.ReadOnly|types.WriteOnly) == 0:
		c.errorf(at, "an image of format `%s' must be readonly or writeonly", format)
	}
}

// placeUniform checks that all of a uniform's elements have a place, and gives an atomic counter its offset.
func (c *checker) placeUniform(at syntax.Node, v *tree.Variable) {
	count := layout.Elements(v.Type)
	locations := c.limits.UniformLocations
	switch v.Type.Innermost().Kind {
	case types.KindSampler:
		c.checkBindings(at, v.Layout.Binding, count, c.limits.CombinedTextureImageUnits)
	case types.KindImage:
		c.checkBindings(at, v.Layout.Binding, count, c.limits.ImageUnits)
	case types.KindSubroutine:
		c.checkSized(at, v.Type, "a subroutine uniform")
		locations = dialect.MaxSubroutineUniformLocations
	case types.KindAtomicUint:
		c.checkSized(at, v.Type, "an atomic counter")
		offset := c.defaults.counterOffsets[v.Layout.Binding.Value]
		end := offset + count*counterSize
		v.Layout.Offset, c.defaults.counterOffsets[v.Layout.Binding.Value] = types.Some(offset), end
		if end > c.limits.AtomicCounterBufferSize {
			c.errorf(at, "`%s' lies beyond the limit of %d bytes of atomic counters", v.Name, c.limits.AtomicCounterBufferSize)
		}
	}
	if location := v.Layout.Location; location.Set && location.Value+count > locations {
		c.errorf(at, "`%s' lies beyond the limit of %d locations", v.Name, locations)
	}
}

func (c *checker) checkBindings(at syntax.Node, first types.Optional, count, limit int) {
	if first.Set && first.Value+count > limit {
		c.errorf(at, "binding %d is beyond the limit of %d bindings", first.Value+count-1, limit)
	}
}
