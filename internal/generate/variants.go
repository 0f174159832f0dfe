package main

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/galvan-gl/galvan/internal/generate/encoding"
)

// A family is the commands that differ only in the number and type of their components, and share one method.
type family struct {
	method string
	// slot is the method's first argument, where the commands do not have it.
	slot string
	// selector is the Go type of a first argument that is not a component.
	selector   string
	component  string
	components int
	normalized bool
}

var families = map[string]family{
	"Color":          {"setAttribute", "model.AttributeColor", "", "float32", 4, true},
	"SecondaryColor": {"setAttribute", "model.AttributeSecondaryColor", "", "float32", 4, true},
	"Normal":         {"setAttribute", "model.AttributeNormal", "", "float32", 4, true},
	"FogCoord":       {"setAttribute", "model.AttributeFogCoord", "", "float32", 4, false},
	"TexCoord":       {"setAttribute", "model.AttributeTexCoord", "", "float32", 4, false},
	"Index":          {"setAttribute", "model.AttributeColorIndex", "", "float32", 4, false},
	"EdgeFlag":       {"setAttribute", "model.AttributeEdgeFlag", "", "float32", 4, false},
	"Vertex":         {"vertex", "", "", "float32", 4, false},
	"MultiTexCoord":  {"multiTexCoord", "", "gl.Enum", "float32", 4, false},
	"VertexAttrib":   {"vertexAttrib", "", "int", "float32", 4, false},
	"VertexAttribI":  {"vertexAttribInt", "", "int", "int32", 4, false},
	"VertexAttribIu": {"vertexAttribUint", "", "int", "uint32", 4, false},
	"VertexAttribL":  {"vertexAttribDouble", "", "int", "float64", 4, false},
	"RasterPos":      {"rasterPos", "", "", "float32", 4, false},
	"WindowPos":      {"windowPos", "", "", "float32", 3, false},
	"Rect":           {"rect", "", "", "float32", 4, false},
	"EvalCoord1":     {"evalCoord1", "", "", "float32", 1, false},
	"EvalCoord2":     {"evalCoord2", "", "", "float32", 2, false},
}

var (
	variantName = regexp.MustCompile(`^gl(EvalCoord\d|[A-Za-z]*Coord|[A-Za-z]*Pos|VertexAttrib[IL]?|[A-Za-z]+?)(P?)(\d?)(N?)(u?)[bsifd]?v?$`)
	uniformName = regexp.MustCompile(`^gl(Program)?Uniform(Matrix)?(\d)(?:x(\d))?(f|i|ui|d)(v?)$`)
)

// variantCall returns the decoder of a command that belongs to a family whose method exists, or else nothing.
func variantCall(c *encoding.Command, found methods) string {
	if parts := uniformName.FindStringSubmatch(c.Canonical.Name); parts != nil && found["setUniform"] != nil {
		return uniformCall(c, parts)
	}
	parts := variantName.FindStringSubmatch(c.Canonical.Name)
	if parts == nil {
		return ""
	}
	stem, packed, size := parts[1], parts[2] != "", parts[3]
	if stem == "VertexAttribI" {
		stem += parts[5]
	}
	f := families[stem]
	if found[f.method] == nil || packed && found["unpackAttribute"] == nil {
		return ""
	}
	f.normalized = f.normalized || parts[4] != ""
	if packed {
		return f.packedCall(c.Arguments, int(size[0]-'0'))
	}
	leading, arguments := f.leading(c.Arguments)
	var components []string
	for _, a := range arguments {
		for i := range max(a.Extent.Factor, 1) {
			components = append(components, f.convert(a.Base, a.Slot+i*encoding.NumberOf(a.Base).Slots()))
		}
	}
	return f.call(leading, components)
}

// leading returns what comes before the components in the call, and the arguments that are left.
func (f family) leading(arguments []encoding.Argument) (string, []encoding.Argument) {
	switch {
	case f.selector != "":
		return scalarAs(f.selector, arguments[0].Base, arguments[0].Slot) + ", ", arguments[1:]
	case f.slot != "":
		return f.slot + ", ", arguments
	}
	return "", arguments
}

func (f family) call(leading string, components []string) string {
	components = append(components, []string{"0", "0", "0", "1"}[len(components):f.components]...)
	return fmt.Sprintf("c.%s(%s%s)", f.method, leading, strings.Join(components, ", "))
}

func (f family) packedCall(arguments []encoding.Argument, size int) string {
	leading, arguments := f.leading(arguments)
	normalized := fmt.Sprint(f.normalized)
	if len(arguments) == 3 {
		normalized = scalarAs("bool", "GLboolean", arguments[1].Slot)
	}
	return fmt.Sprintf("if v, ok := c.unpackAttribute(gl.Enum(r.Uint32(%d)), %d, %s, r.Uint32(%d)); ok {\n%s\n}",
		arguments[0].Slot, size, normalized, arguments[len(arguments)-1].Slot,
		f.call(leading, []string{"v[0]", "v[1]", "v[2]", "v[3]"}[:size:size]))
}

// convert reads one component, normalizing it by equation 2.1 or 2.2.
func (f family) convert(base string, slot int) string {
	number, value := encoding.NumberOf(base), scalarAs(f.component, base, slot)
	switch {
	case base == "GLboolean":
		return "min(" + value + ", 1)"
	case !f.normalized || strings.HasPrefix(number.Stored, "float"):
		return value
	case number.Stored == "uint32":
		return fmt.Sprintf("%s/%d", value, uint64(1)<<(8*number.Bytes)-1)
	}
	return fmt.Sprintf("max(%s/%d, -1)", value, 1<<(8*number.Bytes-1)-1)
}

var uniformKinds = map[string]string{"f": "model.UniformFloat", "i": "model.UniformInt", "ui": "model.UniformUint", "d": "model.UniformDouble"}

func uniformCall(c *encoding.Command, parts []string) string {
	direct, matrix, first, second, kind, array := parts[1] != "", parts[2] != "", parts[3], parts[4], parts[5], parts[6] != ""
	arguments, fields := c.Arguments, ""
	take := func(goType string) string {
		a := arguments[0]
		arguments = arguments[1:]
		return scalarAs(goType, a.Base, a.Slot)
	}
	if direct {
		fields = "Program: " + take("gl.Name") + ", Direct: true, "
	}
	fields += "Location: " + take("int32")
	var words string
	if array {
		fields += ", Count: " + take("int32")
		words = fmt.Sprintf("wire.Array[uint32](r, %d)", arguments[len(arguments)-1].Slot)
	} else {
		fields += ", Count: 1"
		words = fmt.Sprintf("wire.Scalars[uint32](r, %d, %d)", arguments[0].Slot, len(arguments)*encoding.NumberOf(arguments[0].Base).Slots())
	}
	columns, rows := "1", first
	if matrix {
		fields += ", Transpose: " + take("bool")
		columns, rows = first, cmp.Or(second, first)
	}
	return fmt.Sprintf("c.setUniform(model.UniformCall{%s, Kind: %s, Columns: %s, Rows: %s}, %s)", fields, uniformKinds[kind], columns, rows, words)
}
