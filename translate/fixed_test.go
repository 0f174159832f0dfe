package translate

import (
	"math/rand/v2"
	"testing"

	"github.com/galvan-gl/galvan/internal/fixedkey"
	"github.com/galvan-gl/galvan/internal/glsl"
)

func randomVertexKey(random *rand.Rand) fixedkey.Vertex {
	flip := func() bool { return random.IntN(2) == 0 }
	materials := func() fixedkey.MaterialSet { return fixedkey.MaterialSet(random.Uint32() & random.Uint32()) }
	const colors = ^fixedkey.MaterialSet(1<<fixedkey.Shininess | 1<<(fixedkey.Back+fixedkey.Shininess))
	key := fixedkey.Vertex{
		Normals: fixedkey.NormalMode(random.IntN(3)), Fog: fixedkey.FogSource(random.IntN(3)),
		SecondaryColor: flip(), ClipVertex: flip(), PointAttenuation: flip(),
		Lighting: fixedkey.Lighting{
			Enabled: flip(), TwoSided: flip(), LocalViewer: flip(), SeparateSpecular: flip(), Specular: flip(),
			FromColor: materials() & colors, FromAttribute: materials(),
		},
	}
	for i := range key.Lighting.Lights {
		key.Lighting.Lights[i] = fixedkey.Light{Enabled: flip(), Positional: flip(), Attenuated: flip(), Spot: flip()}
	}
	for i := range 3 {
		key.TexCoords[i] = fixedkey.TexCoord{Used: flip(), Transformed: flip()}
		for coordinate, modes := range []int{6, 6, 3, 3} {
			key.TexCoords[i].Generate[coordinate] = fixedkey.TexGen(random.IntN(modes))
		}
	}
	return key
}

func randomFragmentKey(random *rand.Rand) fixedkey.Fragment {
	flip := func() bool { return random.IntN(2) == 0 }
	combiner := func(operations int) fixedkey.Combiner {
		combiner := fixedkey.Combiner{Operation: fixedkey.Operation(random.IntN(operations)), Shift: uint8(random.IntN(3))}
		for i := range combiner.Arguments {
			combiner.Arguments[i] = fixedkey.Argument{Source: fixedkey.Source(random.IntN(11)), Alpha: flip(), OneMinus: flip()}
		}
		return combiner
	}
	key := fixedkey.Fragment{Fog: fixedkey.FogMode(random.IntN(4)), ColorSum: flip(), Unclamped: flip(), RoundPoints: flip()}
	for i := range key.Units {
		target := fixedkey.Target(random.IntN(6))
		key.Units[i] = fixedkey.Unit{
			Target: target, Shadow: target != fixedkey.Target3D && flip(), Format: fixedkey.Format(random.IntN(5)),
			Function: fixedkey.Function(random.IntN(6)), RGB: combiner(8), Alpha: combiner(6),
		}
	}
	return key
}

func TestFixedStagesAreStrictlyValidGLSL(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 60 {
		for stage, source := range map[glsl.Stage]string{
			glsl.Vertex: FixedVertex(randomVertexKey(random)), glsl.Fragment: FixedFragment(randomFragmentKey(random)),
		} {
			if shader := Compile(stage, []string{source}, CompileOptions{Strict: true}); !shader.OK {
				t.Fatalf("%s\n%s", shader.Log, source)
			}
		}
	}
}
