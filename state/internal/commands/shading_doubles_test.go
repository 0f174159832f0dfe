package commands

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// computeOn runs work groups of a shader whose storage block 1 holds data, and returns what it holds afterwards.
// Uniform block 1 holds the same data.
func computeOn(t *testing.T, c *Context, source string, groups int, data []float64) []float64 {
	t.Helper()
	words := model.ElementsOf[int32](model.BytesOf(data))
	buffer := bufferOf(c, words)
	c.glBindBufferBase(gl.SHADER_STORAGE_BUFFER, 1, buffer)
	c.glBindBufferBase(gl.UNIFORM_BUFFER, 1, bufferOf(c, words))
	c.glUseProgram(computeProgram(t, c, source))
	c.glDispatchCompute(groups, 1, 1)
	c.glMemoryBarrier(gl.BUFFER_UPDATE_BARRIER_BIT)
	return model.ElementsOf[float64](model.BytesOf(wordsOf(c, buffer, len(words))))
}

var specialDoubles = []float64{
	0, 0.5, 1, 1.5, 2.5, 3, 1<<52 - 0.5, 1 << 52, 1<<53 - 1, math.MaxFloat64, math.MaxFloat32, math.Inf(1), math.NaN(),
	math.SmallestNonzeroFloat64, math.SmallestNonzeroFloat32, 0x1p-1022, 0x1p-150, 0x1.ffffffp127, 0x1.fffffffffffffp-2,
}

// awkwardPairs returns operands that favour the hard cases: ties, cancellation, long carries, and both ends of the range.
func awkwardPairs(count int) (pairs [][2]float64) {
	for _, a := range specialDoubles {
		for _, b := range specialDoubles {
			pairs = append(pairs, [2]float64{a, b}, [2]float64{-a, b}, [2]float64{a, -b}, [2]float64{-a, -b})
		}
	}
	random := rand.New(rand.NewPCG(13, 754))
	near := func(exponent, spread int) float64 {
		bits := random.Uint64()
		fraction := []uint64{bits, bits << random.IntN(52), ^(bits >> random.IntN(64)), bits >> random.IntN(64)}[random.IntN(4)]
		field := min(max(exponent+random.IntN(2*spread+1)-spread, 0), 2046)
		return math.Float64frombits(random.Uint64()<<63 | uint64(field)<<52 | fraction&(1<<52-1))
	}
	for len(pairs) < count {
		exponent := []int{1023, 1050, 0, 2046, 511, 897, random.IntN(2047)}[random.IntN(7)]
		a, b := near(exponent, 30), near([]int{exponent, 1023}[random.IntN(2)], 30)
		pairs = append(pairs, [][2]float64{{a, b}, {a, b}, {a * b, b}, {b * b, a}, {a, -a * (1 + near(980, 20))}}[random.IntN(5)])
	}
	return pairs
}

func TestEmulatedDoublesFollowIEEE754(t *testing.T) {
	truth := func(b bool) float64 { return pick(b, 1.0, 0) }
	low := func(x float64) uint32 { return uint32(math.Float64bits(x)) }
	operations := []struct {
		glsl string
		want func(a, b float64) float64
	}{
		{"a + b", func(a, b float64) float64 { return a + b }},
		{"a - b", func(a, b float64) float64 { return a - b }},
		{"a * b", func(a, b float64) float64 { return a * b }},
		{"a / b", func(a, b float64) float64 { return a / b }},
		{"sqrt(a)", func(a, _ float64) float64 { return math.Sqrt(a) }},
		{"floor(a)", func(a, _ float64) float64 { return math.Floor(a) }},
		{"ceil(a)", func(a, _ float64) float64 { return math.Ceil(a) }},
		{"trunc(a)", func(a, _ float64) float64 { return math.Trunc(a) }},
		{"roundEven(a)", func(a, _ float64) float64 { return math.RoundToEven(a) }},
		{"ldexp(a, int(low) >> 20)", func(a, b float64) float64 { return math.Ldexp(a, int(int32(low(b))>>20)) }},
		{"frexp(a, exponent)", func(a, _ float64) float64 { fraction, _ := math.Frexp(a); return fraction }},
		{"exponent", func(a, _ float64) float64 { _, exponent := math.Frexp(a); return float64(exponent) }},
		{"a < b", func(a, b float64) float64 { return truth(a < b) }},
		{"a >= b", func(a, b float64) float64 { return truth(a >= b) }},
		{"a == b", func(a, b float64) float64 { return truth(a == b) }},
		{"isnan(a)", func(a, _ float64) float64 { return truth(math.IsNaN(a)) }},
		{"isinf(a)", func(a, _ float64) float64 { return truth(math.IsInf(a, 0)) }},
		{"bool(a)", func(a, _ float64) float64 { return truth(a != 0) }},
		{"float(a)", func(a, _ float64) float64 { return float64(float32(a)) }},
		{"low", func(_, b float64) float64 { return float64(low(b)) }},
		{"int(low)", func(_, b float64) float64 { return float64(int32(low(b))) }},
		{"abs(a) < 2147483648.0lf ? int(a) : 0", func(a, _ float64) float64 { return pick(math.Abs(a) < 1<<31, float64(int32(a)), 0) }},
		{"a >= 0 && a < 4294967296.0lf ? uint(a) : 0u", func(a, _ float64) float64 { return pick(a >= 0 && a < 1<<32, float64(uint32(a)), 0) }},
	}
	source := fmt.Sprintf(`layout(std430, binding = 1) buffer Rows { double rows[][%d]; };
		void main() {
			uint i = gl_WorkGroupID.x;
			double a = rows[i][0], b = rows[i][1];
			uint low = unpackDouble2x32(b).x;
			int exponent;`, len(operations))
	for column, operation := range operations {
		source += fmt.Sprintf("rows[i][%d] = double(%s);\n", column, operation.glsl)
	}
	pairs := awkwardPairs(60000)
	rows := make([]float64, len(pairs)*len(operations))
	for i, pair := range pairs {
		copy(rows[i*len(operations):], pair[:])
	}
	rows = computeOn(t, contextWithout(t, "float64"), source+"}", len(pairs), rows)
	for column, operation := range operations {
		for i, pair := range pairs {
			got, want := rows[i*len(operations)+column], operation.want(pair[0], pair[1])
			if math.Float64bits(got) != math.Float64bits(want) && (!math.IsNaN(got) || !math.IsNaN(want)) {
				t.Errorf("%s of %x is %x, want %x", operation.glsl, pair, got, want)
				break
			}
		}
	}
}

// wantSameAsNative runs shaders on seeded numbers, with the device's own doubles and with emulated ones.
func wantSameAsNative(t *testing.T, sources map[string]string, options ...cmp.Option) {
	native, emulated := testContext(t, Options{}), contextWithout(t, "float64")
	if !native.Device.Features().Float64 {
		t.Skip("needs a device with doubles")
	}
	random, data := rand.New(rand.NewPCG(13, 64)), make([]float64, 512)
	for i := range data {
		data[i] = 4*random.Float64() - 2
	}
	for name, source := range sources {
		t.Run(name, func(t *testing.T) {
			want := computeOn(t, native, source, 1, data)
			if slices.Equal(want, data) {
				t.Fatal("the shader wrote nothing")
			}
			if diff := cmp.Diff(want, computeOn(t, emulated, source, 1, data), options...); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestEmulatedFunctionsOfDoubles(t *testing.T) {
	sources := map[string]string{}
	for name, expressions := range map[string]string{
		"common": `inversesqrt(abs(x)); sign(u); round(u); fract(x); mod(u.xy, x); modf(u.xy, v.zx); v; min(u, x); max(u, v);
			clamp(u, -0.5, 0.5); mix(x, y, 0.25); mix(u, v, lessThan(u, v)); step(x, u); smoothstep(-2.0, 2.0, x); fma(x, y, x)`,
		"geometry": `length(x); distance(u.xy, v.xy); normalize(x); normalize(u.xy); cross(u.xyz, v.xyz); faceforward(x, y, x);
			reflect(u.xy, v.xy); refract(x / 2, 1.0lf, 0.5lf); refract(0.0lf, 1.0lf, 2.0lf)`,
		"products": `dmat2x3(m) * u.xy; u.xy * dmat3x2(m); dmat2(m) * dmat3x2(m); outerProduct(u.xyz, v.xy); transpose(dmat2x4(m));
			matrixCompMult(dmat2(m), dmat2(v))`,
		"inverses":     "inverse(dmat2(m)); inverse(dmat3(m)); determinant(dmat3(m)); inverse(m)",
		"constructors": "dmat4(dmat2x3(m)); dmat3(x); dmat2(1, u.xy, true); ivec3(u); bvec2(x, 0.0lf); dvec4(u.xy, int(x), v); x.xxx; -m",
		"narrowing":    "mat3(m); dvec3(mat2(v)); dvec4(vec2(u), int(x), v)",
		"comparisons": `greaterThan(u, v); notEqual(u, u.xzyw); m == m; m != -m; dvec2(0.0lf * x) == dvec2(0.0lf * -x);
			S(1, double[](x, y)) == S(1, double[](x, y)); S(1, double[](x, y)) == S(2, double[](x, y));
			S(1, double[](x, y)) == S(1, double[](x, x))`,
	} {
		source := `struct S { int n; double pair[2]; };
			layout(std430, binding = 1) buffer Data { dmat4 m; dvec4 u, v; double x, y, results[]; } data;
			int next = 0;
			void put(double a) { data.results[next++] = a; }
			void put(bool a) { put(double(a)); }
			#define PUT(T) void put(T a) { for (int i = 0; i < a.length(); i++) put(a[i]); }
			PUT(dvec2) PUT(dvec3) PUT(dvec4) PUT(bvec2) PUT(bvec4) PUT(dmat2) PUT(dmat3) PUT(dmat4) PUT(dmat2x3) PUT(dmat3x2) PUT(dmat4x2)
			void main() { dmat4 m = data.m; dvec4 u = data.u, v = data.v; double x = data.x, y = data.y;`
		for expression := range strings.SplitSeq(expressions, ";") {
			source += "put(" + expression + ");"
		}
		sources[name] = source + "}"
	}
	// A driver may leave out a conversion to float and back.
	wantSameAsNative(t, map[string]string{"narrowing": sources["narrowing"]}, cmpopts.EquateApprox(1e-7, 0))
	delete(sources, "narrowing")
	wantSameAsNative(t, sources, cmpopts.EquateApprox(1e-12, 0))
}

func TestEmulatedDoublesKeepTheLayoutOfBlocks(t *testing.T) {
	const members = `{
		float first; dvec3 three; float after; Outer outer[2]; layout(offset = 1280) dmat3x2 wide; double list[3]; dvec3 triples[2];
	}`
	const copies = `
		void twice(inout dvec2 a, out float b) { a *= 2; b = 0.5; }
		void main() {
			int i = int(gl_NumWorkGroups.x), j = i - 1;
			Outer held = given.outer[i];
			held.inner[0].flag = true;
			held.inner[1].flag = false;
			data.outer[j] = held;
			data.three.zx = given.three.xy;
			data.after = given.first;
			data.wide[i++][j] = given.wide[2].y;
			data.wide[j] = given.outer[1].inner[j].four.wy;
			data.list = double[](given.three[i], given.triples[j].zyx[i], data.triples[1][i]++);
			twice(data.outer[--i].inner[1].four.wx, data.outer[1].tall[j].z);
			data.triples[j++].yx += held.tall[i].xz;
			atomicAdd(data.outer[j].count, i + j);
			frexp(data.triples[1].xy, exponents);
			data.outer[1].inner[0].two = exponents;
		}`
	sources := map[string]string{}
	for _, rules := range []string{"std140", "std430", "std140, row_major", "std430, row_major"} {
		sources[rules] = `struct Inner { bool flag; dvec4 four; dvec2 two; dvec3 three; double last; float tail; };
			struct Outer { int count; Inner inner[2]; dmat2x3 tall; mat2 floats; vec2 end; };
			ivec2 exponents;` +
			"layout(" + rules + ", binding = 1) buffer Data " + members + " data;" +
			"layout(" + strings.Replace(rules, "430", "140", 1) + ", binding = 1) uniform Given " + members + " given;" + copies
	}
	wantSameAsNative(t, sources, cmp.Transformer("bits", math.Float64bits))
}

func TestEmulatedDoublesInEveryKindOfVariable(t *testing.T) {
	wantSameAsNative(t, map[string]string{"all": `layout(std430, binding = 1) buffer Data { double list[4][2]; dvec3 sums[]; };
		struct Lamp { dvec3 place; bool on; dmat2 turn; };
		struct Screen { sampler2D picture; dvec3 scale; float after; };
		uniform Lamp lamps[2] = Lamp[](Lamp(dvec3(1, 2, 3), true, dmat2(4)), Lamp(dvec3(5, 6, 7), false, dmat2(8, 9, 10, 11)));
		uniform Screen screen;
		uniform dvec3 loose = dvec3(0.1lf, 0.2lf, 0.3lf);
		uniform float after = 12;
		shared dmat2x3 pooled;
		const dvec2 table[3] = dvec2[](dvec2(1e300lf), dvec2(-0.0lf, 2), dvec2(3, 1e-300lf));
		dvec2 global = dvec2(list[0][0], after);
		subroutine void Split(inout dvec2 a, out double b);
		subroutine(Split) void split(inout dvec2 a, out double b) { b = a.x--; }
		subroutine uniform Split chosen;
		dvec3 scaleOf(Screen given) { return given.scale + given.after + textureSize(given.picture, 0).x * 0; }
		void main() {
			int i = int(gl_NumWorkGroups.x), n = 0;
			Lamp lamp = i > 0 ? lamps[i] : lamps[0];
			pooled = dmat2x3(loose, lamp.place);
			pooled[i].zy *= lamp.turn;
			sums[n++] = pooled[i];
			sums[n++] = (i < 0 ? loose : -loose).zxx;
			sums[n++] = dvec3(table[i + 1], (global + 1.0)[i]);
			chosen(global.yx, sums[n++].z);
			sums[n++] = dvec3(global, lamp == lamps[1]) + scaleOf(screen);
			double copy[4][2] = list, whole;
			copy[i] = list[2];
			list = copy;
			precise double sum = frexp(after / 5, whole);
			for (double x = 0; x < 2.5; ++x) sum += x;
			sums[n++].zx = dvec2(sum, whole);
			sums[n++][i] = (list[3][i] = 7, sums[0].yx.yy.x);
		}`}, cmpopts.EquateApprox(1e-15, 0))
}
