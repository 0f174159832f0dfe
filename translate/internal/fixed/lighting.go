package fixed

import (
	"fmt"
	"strings"

	"github.com/galvan-gl/galvan/internal/fixedkey"
)

var propertyFields = [fixedkey.Back]string{"ambient", "diffuse", "specular", "emission", "shininess"}

// side is the front or the back of a surface.
type side struct {
	name  string                    // as in GLSL's built-in names
	first fixedkey.MaterialProperty // what to add to a property
	sign  string                    // of the normal
}

var sides = []side{{"Front", 0, ""}, {"Back", fixedkey.Back, "-"}}

func (w *vertexWriter) lighting() {
	lit := sides[:1]
	if w.key.Lighting.TwoSided {
		lit = sides
	}
	for _, s := range lit {
		w.line("vec3 base%s = %s;", s.name, w.sceneColor(s))
		w.line("vec3 shine%s = vec3(0.0);", s.name)
	}
	for index, light := range w.key.Lighting.Lights {
		if light.Enabled {
			w.light(index, light, lit)
		}
	}
	for _, s := range lit {
		primary, secondary := "base"+s.name+" + shine"+s.name, "vec3(0.0)"
		if w.key.Lighting.SeparateSpecular {
			primary, secondary = "base"+s.name, "shine"+s.name
		}
		w.line("gl_%sColor = vec4(%s, %s.a);", s.name, primary, w.material(s, fixedkey.Diffuse))
		if w.key.SecondaryColor {
			w.line("gl_%sSecondaryColor = vec4(%s, 1.0);", s.name, secondary)
		}
	}
}

// varies reports whether a property can differ between vertices.
func (w *vertexWriter) varies(s side, property fixedkey.MaterialProperty) bool {
	return (w.key.Lighting.FromColor | w.key.Lighting.FromAttribute).Has(s.first + property)
}

// material is the expression for a material property.
func (w *vertexWriter) material(s side, property fixedkey.MaterialProperty) string {
	field := propertyFields[property]
	switch {
	case w.key.Lighting.FromColor.Has(s.first + property):
		return "gl_Color"
	case !w.varies(s, property):
		return fmt.Sprintf("gl_%sMaterial.%s", s.name, field)
	}
	name := field + s.name
	if !w.defined[name] {
		w.defined[name] = true
		w.declare("layout(location = %d) in vec4 %s;", (s.first + property).Attribute(), name)
	}
	if property == fixedkey.Shininess {
		return name + ".x"
	}
	return name
}

func (w *vertexWriter) sceneColor(s side) string {
	if !w.varies(s, fixedkey.Emission) && !w.varies(s, fixedkey.Ambient) {
		return fmt.Sprintf("gl_%sLightModelProduct.sceneColor.rgb", s.name)
	}
	return fmt.Sprintf("%s.rgb + %s.rgb * gl_LightModel.ambient.rgb", w.material(s, fixedkey.Emission), w.material(s, fixedkey.Ambient))
}

// product is a light's colour times the material's.
func (w *vertexWriter) product(index int, s side, property fixedkey.MaterialProperty) string {
	field := propertyFields[property]
	if w.varies(s, property) {
		return fmt.Sprintf("gl_LightSource[%d].%s.rgb * %s.rgb", index, field, w.material(s, property))
	}
	return fmt.Sprintf("gl_%sLightProduct[%d].%s.rgb", s.name, index, field)
}

// light adds one light's terms to both sides' colours.
func (w *vertexWriter) light(index int, light fixedkey.Light, lit []side) {
	toLight, strength := w.incidence(index, light)
	w.line("float facing%d = dot(%s, %s);", index, w.normal(), toLight)
	if w.key.Lighting.Specular {
		w.line("float glint%d = dot(%s, %s);", index, w.normal(), w.halfVector(index, light, toLight))
	}
	for _, s := range lit {
		w.line("base%s += %s(%s + max(%sfacing%d, 0.0) * %s);",
			s.name, strength, w.product(index, s, fixedkey.Ambient), s.sign, index, w.product(index, s, fixedkey.Diffuse))
		if w.key.Lighting.Specular {
			highlight := power(fmt.Sprintf("%sglint%d", s.sign, index), w.material(s, fixedkey.Shininess))
			w.line("shine%s += %s(%sfacing%d > 0.0 ? %s : 0.0) * %s;",
				s.name, strength, s.sign, index, highlight, w.product(index, s, fixedkey.Specular))
		}
	}
}

// incidence returns the unit vector towards a light, and its attenuation and spot effect as factors
// to put before a term.
func (w *vertexWriter) incidence(index int, light fixedkey.Light) (toLight, strength string) {
	parameters := fmt.Sprintf("gl_LightSource[%d]", index)
	path := parameters + ".position.xyz"
	if light.Positional {
		path += fmt.Sprintf(" / %s.position.w - %s", parameters, w.eyePoint())
	}
	path = w.define("vec3", fmt.Sprint("path", index), "%s", path)
	toLight = w.define("vec3", fmt.Sprint("toLight", index), "%s", w.unit(path))
	var factors []string
	if light.Attenuated {
		away := w.define("float", fmt.Sprint("away", index), "dot(%s, %s)", path, toLight)
		factors = append(factors, fmt.Sprintf(
			"1.0 / (%[1]s.constantAttenuation + %[2]s * (%[1]s.linearAttenuation + %[2]s * %[1]s.quadraticAttenuation))",
			parameters, away))
	}
	if light.Spot {
		aim := w.define("float", fmt.Sprint("aim", index), "-dot(%s, %s)", toLight, w.unit(parameters+".spotDirection"))
		factors = append(factors, fmt.Sprintf("(%s >= %s.spotCosCutoff ? %s : 0.0)",
			aim, parameters, power(aim, parameters+".spotExponent")))
	}
	if len(factors) == 0 {
		return toLight, ""
	}
	return toLight, w.define("float", fmt.Sprint("strength", index), "%s", strings.Join(factors, " * ")) + " * "
}

func (w *vertexWriter) halfVector(index int, light fixedkey.Light, toLight string) string {
	toEye := "vec3(0.0, 0.0, 1.0)"
	if w.key.Lighting.LocalViewer {
		toEye = "-" + w.sight()
	} else if !light.Positional {
		return fmt.Sprintf("gl_LightSource[%d].halfVector.xyz", index)
	}
	return w.unit(w.define("vec3", fmt.Sprint("between", index), "%s + %s", toLight, toEye))
}

// power raises a base, taken as 0 when negative, such that 0⁰ is 1 as lighting requires.
func power(base, exponent string) string {
	return fmt.Sprintf("(%[1]s > 0.0 ? pow(%[1]s, %[2]s) : float(%[2]s == 0.0))", base, exponent)
}
