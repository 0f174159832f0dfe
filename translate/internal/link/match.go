package link

import (
	"slices"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/tree"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// FrontAndBack gives the two outputs that can supply each of a fragment stage's colours.
var FrontAndBack = map[string][2]string{
	"gl_Color":          {"gl_FrontColor", "gl_BackColor"},
	"gl_SecondaryColor": {"gl_FrontSecondaryColor", "gl_BackSecondaryColor"},
}

// Source returns the output that an input of the next stage reads, or nil (OpenGL 4.6 section 7.4.1).
func (s *Stage) Source(input *Varying) *Varying {
	var named *Varying
	for _, output := range s.Outputs {
		if input.Location >= 0 && output.Location == input.Location && output.Patch == input.Patch &&
			output.Layout.Component.Value == input.Layout.Component.Value {
			return output
		}
		if output.Key == input.Key && (input.Location < 0 || output.Location < 0) {
			named = output
		}
	}
	return named
}

// SameShape reports whether the types of an output and an input match, which the names of structures need not.
func SameShape(a, b *types.Type) bool {
	switch {
	case a.IsArray() && b.IsArray():
		return a.Length == b.Length && SameShape(a.Element, b.Element)
	case a.IsRecord() && b.IsRecord():
		return slices.EqualFunc(a.Fields, b.Fields, func(x, y types.Field) bool { return x.Name == y.Name && SameShape(x.Type, y.Type) })
	}
	return a == b
}

func (l *linker) matchStages() {
	for i := 1; i < len(l.Stages); i++ {
		producer, consumer := l.Stages[i-1], l.Stages[i]
		for _, input := range consumer.Inputs {
			switch {
			case input.Builtin:
				l.matchBuiltin(producer, consumer, input)
			case input.block == nil:
				l.matchVariable(producer, consumer, input)
			}
		}
		for _, input := range consumer.Unit.Globals {
			if input.Storage == types.In && input.IsBlock() && !input.Builtin {
				l.matchBlock(producer, consumer, input)
			}
		}
		if consumer.Stage != glsl.Fragment {
			l.matchPerVertex(producer, consumer)
		}
	}
}

// matchPerVertex follows GLSL 4.60 section 7.1.6 and OpenGL 4.6 section 7.4.1.
func (l *linker) matchPerVertex(producer, consumer *Stage) {
	out, in := producer.Unit.PerVertexOut, consumer.Unit.PerVertexIn
	isMember := func(v *Varying) bool { return v.Used() && slices.Contains(perVertexMembers, v.Key) }
	outMissing := out == nil && slices.ContainsFunc(producer.Outputs, isMember)
	inMissing := in == nil && slices.ContainsFunc(consumer.Inputs, isMember)
	switch {
	case out != nil && in != nil && !samePerVertex(out, in):
		l.toleratef("the %s and %s stages redeclare gl_PerVertex differently", producer.Stage, consumer.Stage)
	case out != nil && inMissing || in != nil && outMissing:
		l.toleratef("only one of the %s and %s stages redeclares gl_PerVertex", producer.Stage, consumer.Stage)
	case l.Separable && (inMissing || outMissing):
		l.toleratef("a separable program must redeclare gl_PerVertex between its %s and %s stages", producer.Stage, consumer.Stage)
	}
}

// matchVariable follows GLSL 4.60 section 4.3.4.
func (l *linker) matchVariable(producer, consumer *Stage, input *Varying) {
	output := producer.Source(input)
	switch {
	case output == nil:
		if input.Active || input.Used() && l.Strict {
			l.errorf("%s shader input `%s' has no matching output in the %s stage", consumer.Stage, input.Name, producer.Stage)
		}
	case !SameShape(output.Element(), input.Element()):
		l.errorf("%s shader output `%s' is %s, but %s shader input `%s' is %s",
			producer.Stage, output.Name, output.Element(), consumer.Stage, input.Name, input.Element())
	case input.Active && !output.Written && !l.version.AtLeast(130, 100):
		l.toleratef("the %s stage reads `%s', which the %s stage does not write", consumer.Stage, input.Name, producer.Stage)
	case output.Layout.Stream.Value != 0 && input.Active:
		l.errorf("fragment shader input `%s' comes from stream %d", input.Name, output.Layout.Stream.Value)
	default:
		l.matchQualifiers(producer, input.Name, output.Qualifiers, input.Qualifiers)
	}
}

func (l *linker) matchQualifiers(producer *Stage, name string, output, input types.Qualifiers) {
	switch {
	case output.Patch != input.Patch:
		l.errorf("`%s' is per-patch in only one stage", name)
	case output.Invariant != input.Invariant && !producer.Unit.InvariantAll && !l.version.AtLeast(420, 300):
		l.toleratef("`%s' is invariant in only one stage", name)
	case output.Sample != input.Sample && !l.version.AtLeast(430, 310):
		l.toleratef("`%s' is per-sample in only one stage", name)
	case !sameInterpolation(output.Interpolation, input.Interpolation) && !l.version.AtLeast(440, 310):
		l.toleratef("`%s' has different interpolation qualifiers in two stages", name)
	}
}

func (l *linker) matchBuiltin(producer, consumer *Stage, input *Varying) {
	if sides, isColor := FrontAndBack[input.Key]; isColor && input.Active && !l.version.AtLeast(440, 100) {
		// GLSL 1.30 section 4.3.7.
		for _, side := range sides {
			if output := producer.NamedOutput(side); output != nil && output.Interpolation != input.Interpolation {
				l.toleratef("`%s' and `%s' have different interpolation qualifiers", side, input.Key)
			}
		}
	}
	// GLSL ES 1.00 section 4.6.4.
	origin := map[string]string{"gl_FragCoord": "gl_Position", "gl_PointCoord": "gl_PointSize"}[input.Key]
	if origin != "" && input.Invariant && !l.version.AtLeast(110, 300) {
		if !slices.ContainsFunc(producer.Outputs, func(v *Varying) bool { return v.Key == origin && v.Invariant }) {
			l.errorf("%s shader input `%s' is invariant, but `%s' is not", consumer.Stage, input.Key, origin)
		}
	}
}

// matchBlock follows GLSL 4.60 section 4.3.9.
func (l *linker) matchBlock(producer, consumer *Stage, input *tree.Variable) {
	name := input.Type.Innermost().Name
	first := consumer.Inputs[slices.IndexFunc(consumer.Inputs, func(v *Varying) bool { return v.block == input })]
	var output *tree.Variable
	if source := producer.Source(first); source != nil {
		output = source.block
	} else if at := slices.IndexFunc(producer.Unit.Globals, func(v *tree.Variable) bool { return keyOf(v) == globalKey{name, types.Out} }); at >= 0 {
		output = producer.Unit.Globals[at]
	}
	if output == nil {
		if input.Used() {
			l.errorf("%s shader input block `%s' has no matching output in the %s stage", consumer.Stage, name, producer.Stage)
		}
		return
	}
	forOneVertex := func(s *Stage, v *tree.Variable) *types.Type {
		if isPerVertex(s.Stage, v) {
			return v.Type.Element
		}
		return v.Type
	}
	if !SameShape(forOneVertex(producer, output), forOneVertex(consumer, input)) {
		l.errorf("block `%s' differs between the %s and %s stages", name, producer.Stage, consumer.Stage)
		return
	}
	for _, member := range consumer.Inputs {
		if member.block != input {
			continue
		}
		if source := producer.Source(member); source == nil || source.block != output || source.Name != member.Name || source.Location != member.Location {
			l.errorf("`%s' has different locations in the %s and %s stages", member.Key, producer.Stage, consumer.Stage)
		} else {
			l.matchQualifiers(producer, member.Key, source.Qualifiers, member.Qualifiers)
		}
	}
}
