package translate

import (
	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/translate/internal/fixed"
)

// FixedVertex returns the GLSL that stands for the fixed-function vertex stage.
func FixedVertex(key fixedkey.Vertex) string { return fixed.Vertex(key) }

// FixedFragment returns the GLSL that stands for the fixed-function fragment stage. The sampler of
// each texture unit is bound to that unit.
func FixedFragment(key fixedkey.Fragment) string { return fixed.Fragment(key) }

// FixedProbe returns the GLSL of a geometry stage that hands a vertex stage's legacy outputs to transform feedback.
func FixedProbe(key fixedkey.Probe) string { return fixed.Probe(key) }
