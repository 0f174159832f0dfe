package check

import (
	"math"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// layoutItem is one layout qualifier. Each kind of declaration takes those that apply to it; the rest are errors.
type layoutItem struct {
	syntax.At
	name  string
	value int
}

// layoutFeature returns the feature that introduces a layout qualifier, and whether it takes a value (section 4.4).
func layoutFeature(name string) (feature dialect.Feature, hasValue, known bool) {
	switch name {
	case "location", "index", "offset", "vertices", "max_vertices", "local_size_x", "local_size_y", "local_size_z":
		return dialect.Always, true, true
	case "binding":
		return dialect.Bindings, true, true
	case "component", "align", "xfb_buffer", "xfb_offset", "xfb_stride":
		return dialect.EnhancedLayouts, true, true
	case "invocations", "stream":
		return dialect.GpuShader5, true, true
	case "shared", "packed", "std140", "row_major", "column_major":
		return dialect.UniformBlocks, false, true
	case "std430":
		return dialect.StorageBlocks, false, true
	case "origin_upper_left", "pixel_center_integer":
		return dialect.FragCoordLayout, false, true
	case "early_fragment_tests":
		return dialect.Images, false, true
	case "depth_any", "depth_greater", "depth_less", "depth_unchanged":
		return dialect.ConservativeDepth, false, true
	case "points", "lines", "lines_adjacency", "triangles", "triangles_adjacency", "line_strip", "triangle_strip",
		"quads", "isolines", "equal_spacing", "fractional_even_spacing", "fractional_odd_spacing", "cw", "ccw", "point_mode":
		return dialect.Always, false, true
	}
	return dialect.Images, false, slices.Contains(imageFormats, types.ImageFormat(name))
}

func (c *checker) addLayout(q *qualifiers, items []syntax.Item) {
	for _, written := range items {
		item := layoutItem{At: written.At, name: written.Name}
		if !c.ES {
			item.name = strings.ToLower(item.name)
		}
		feature, hasValue, ok := layoutFeature(item.name)
		switch {
		case !ok:
			c.errorf(item, "unknown layout qualifier `%s'", written.Name)
		case hasValue && written.Value == nil:
			c.errorf(item, "`%s' needs a value", item.name)
		case !hasValue && written.Value != nil:
			c.errorf(item, "`%s' takes no value", item.name)
		case hasValue:
			item.value, ok = c.layoutValue(item.name, written.Value)
		}
		if ok {
			c.require(item, feature, "`"+item.name+"'")
			repeated := slices.ContainsFunc(q.layout, func(other layoutItem) bool { return other.name == item.name })
			if repeated && (hasValue || c.Stage == dialect.Geometry && feature == dialect.Always) {
				c.require(item, dialect.RepeatedLayouts, "repeating `"+item.name+"'")
			}
			q.layout = slices.DeleteFunc(q.layout, func(other layoutItem) bool { return other.name == item.name })
			q.layout = append(q.layout, item)
		}
	}
}

// layoutValue evaluates the value of a layout qualifier. It reports one that is negative or no constant integer.
func (c *checker) layoutValue(name string, e syntax.Expr) (int, bool) {
	value, ok := c.integerConstant(e, "`"+name+"'")
	if ok && (value < 0 || value > math.MaxInt32) {
		c.errorf(e, "`%s' cannot be %d", name, value)
		return 0, false
	}
	if _, literal := e.(*syntax.Literal); ok && !literal {
		c.require(e, dialect.EnhancedLayouts.Lenient(), "an expression in a layout qualifier")
	}
	return value, ok
}

// takeAll removes the items with any of the names and returns them in order.
func takeAll[Word ~string](q *qualifiers, names ...Word) (taken []layoutItem) {
	q.layout = slices.DeleteFunc(q.layout, func(item layoutItem) bool {
		wanted := slices.Contains(names, Word(item.name))
		if wanted {
			taken = append(taken, item)
		}
		return wanted
	})
	return taken
}

// takeWord removes the items with any of the names, and returns the name of the last, which overrides the others.
func takeWord[Word ~string](q *qualifiers, names ...Word) Word {
	if taken := takeAll(q, names...); taken != nil {
		return Word(taken[len(taken)-1].name)
	}
	return ""
}

// takeInRange removes the items of that name, and returns the value of the last.
func (c *checker) takeInRange(q *qualifiers, name string, least, most int) types.Optional {
	taken := takeAll(q, name)
	if taken == nil {
		return types.Optional{}
	}
	last := taken[len(taken)-1]
	if last.value < least || last.value > most {
		c.errorf(last, "`%s' must be from %d to %d, not %d", name, least, most, last.value)
		return types.Optional{}
	}
	return types.Some(last.value)
}

// takeBelow takes a layout qualifier out of q, whose value must be from 0 to limit-1.
func (c *checker) takeBelow(q *qualifiers, name string, limit int) types.Optional {
	return c.takeInRange(q, name, 0, limit-1)
}

// take takes a layout qualifier out of q, whose value may be any that is not negative.
func (c *checker) take(q *qualifiers, name string) types.Optional {
	return c.takeInRange(q, name, 0, math.MaxInt32)
}

// rejectLayout reports the items that nothing took.
func (c *checker) rejectLayout(q *qualifiers, what string) {
	for _, item := range q.layout {
		c.errorf(item, "layout qualifier `%s' does not apply to %s", item.name, what)
	}
	q.layout = nil
}

// inherit returns the value that a declaration states, or else the one from its surroundings.
func inherit(stated, inherited types.Optional) types.Optional {
	if stated.Set {
		return stated
	}
	return inherited
}
