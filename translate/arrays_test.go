package translate_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv"
	"github.com/galvan-gl/galvan/translate"
	"github.com/google/go-cmp/cmp"
)

// emitWithArrays emits a fragment stage in which N is the length, TABLE an int[N], and FILL its stores to a.
func emitWithArrays(t *testing.T, length int, source string, target glsl.Target) *glsl.Emitted {
	t.Helper()
	values, stores := make([]string, length), ""
	for i := range values {
		values[i] = fmt.Sprint(3 * i)
		stores += fmt.Sprintf("a[%d] = %d; ", i, 3*i)
	}
	text := fmt.Sprintf("-- fragment\n#version 450\n#define N %d\n#define TABLE int[](%s)\n#define FILL %s\nflat in int i; out int o;\n%s",
		length, strings.Join(values, ", "), stores, source)
	return translate.Combine(mustLink(t, text, translate.LinkOptions{Separable: true}).Stages).Emit(glsl.Variant{}, target)
}

func TestCodeDoesNotGrowWithArrays(t *testing.T) {
	t.Setenv("GALVAN_CACHE", "0")
	const pick = "int pick(int from[N]) { return from[i]; }"
	for name, c := range map[string]struct {
		source string
		loops  int
	}{
		"constant":         {"const int a[] = TABLE; void main() { o = a[i]; }", 0},
		"anonymous":        {"void main() { o = TABLE[i]; }", 0},
		"never written":    {"int a[] = TABLE; void main() { int b[] = a, c[] = TABLE; o = b[i] + c[i]; }", 0},
		"filled":           {"int a[N]; void main() { FILL o = a[i]; }", 0},
		"uniform passed":   {"uniform int a[N];" + pick + "void main() { o = pick(a); }", 0},
		"member passed":    {"buffer B { int a[2][N]; };" + pick + "void main() { o = pick(a[i]); }", 0},
		"returned":         {"uniform int a[N]; int[N] get() { return a; }" + pick + "void main() { o = pick(get()); }", 0},
		"chosen":           {"uniform int a[N]; void main() { o = (i > 3 ? a : TABLE)[i]; }", 0},
		"local passed":     {"void set(inout int to[N]) { to[i] = 1; }" + pick + "void main() { int a[N]; set(a); o = pick(a); }", 0},
		"written":          {"int a[] = TABLE; void main() { a[i]++; o = a[i / 2]; }", 1},
		"filled, written":  {"void main() { int a[N]; FILL a[i]++; o = a[i / 2]; }", 1},
		"Booleans":         {"uniform bool a[N], b[N]; void main() { bool c[N] = a; c[i] = true; o = int(c == b); }", 2},
		"argument written": {"uniform int a[N]; int f(int b[N]) { b[i]++; return b[1]; } void main() { o = f(a); }", 1},
	} {
		var words []int
		for _, length := range []int{300, 2000} {
			emitted := emitWithArrays(t, length, c.source, glsl.Target{})
			source := emitted.Modules[glsl.Fragment].Source
			code, err := spirv.Compile(glsl.Fragment, source)
			if err != nil {
				t.Fatalf("%s: %v\n%s", name, err, source)
			}
			if words = append(words, len(code)); strings.Count(source, "for (") != c.loops {
				t.Errorf("%s should have %d loops:\n%s", name, c.loops, source)
			}
		}
		if words[1] > words[0]+16 {
			t.Errorf("%s: the module grows from %d words to %d", name, words[0], words[1])
		}
	}
}

func TestTablesTakeASpareBinding(t *testing.T) {
	const lookUp = "const int a[] = TABLE; void main() { o = a[i] + MORE; }"
	const uniformBlocks, storageBlocks = "uniform U { int u; } us[11];", "buffer S { int s; } ss[4];"
	type home struct {
		Kind  glsl.BindingKind
		Bytes int
	}
	for name, c := range map[string]struct {
		length int
		source string
		want   home
	}{
		"small":             {100, "#define MORE 0\n", home{glsl.InternalBlock, 400}},
		"large":             {4096, "#define MORE 0\n", home{glsl.UniformTables, 16384}},
		"past the range":    {4100, "#define MORE 0\n", home{glsl.StorageTables, 16400}},
		"no uniform buffer": {1000, "#define MORE us[i].u\n" + uniformBlocks, home{glsl.StorageTables, 4000}},
		"no buffer":         {1000, "#define MORE us[i].u + ss[i].s\n" + uniformBlocks + storageBlocks, home{glsl.InternalBlock, 4000}},
	} {
		emitted := emitWithArrays(t, c.length, c.source+lookUp, glsl.Target{})
		module := emitted.Modules[glsl.Fragment]
		got := home{emitted.Bindings[len(emitted.Bindings)-1].Kind, len(module.Tables) + module.BlockSize}
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

// Each function calls the next with its arguments in two arrangements, which would make hundreds of instances of each.
func TestInstancesGrowNoFasterThanTheSource(t *testing.T) {
	const functions = 14
	source := "uniform int u[8][N]; int f0(int a[N], int b[N], int c[N], int d[N], int e[N], int f[N], int g[N]) { return a[i]; }"
	for n := 1; n <= functions; n++ {
		source += fmt.Sprintf(`int f%d(int a[N], int b[N], int c[N], int d[N], int e[N], int f[N], int g[N]) {
			return f%d(b, c, d, e, f, g, a) + f%[2]d(b, a, c, d, e, f, u[%d]); }`, n, n-1, n%8)
	}
	source += fmt.Sprintf("void main() { o = f%d(u[0], u[1], u[2], u[3], u[4], u[5], u[6]); }", functions)
	emitted := emitWithArrays(t, 4, source, glsl.Target{})
	if lines := strings.Count(emitted.Modules[glsl.Fragment].Source, "\n"); lines > 3000 {
		t.Errorf("the module has %d lines", lines)
	}
	validate(t, emitted)
}

func TestLargeVaryingsAreCopiedWhole(t *testing.T) {
	t.Setenv("GALVAN_CACHE", "0")
	const functions = `#version 450
		vec4[17] doubled(vec4 list[17], int i) { list[i] *= 2.0; return list; }
		vec4 pick(vec4 list[17], int i) { return list[i]; }
		void reset(out vec4 list[17]) { for (int i = 0; i < 17; i++) list[i] = vec4(i); }
		uniform int n;`
	program := mustLink(t, "-- vertex\n"+functions+`
		out vec4 a[17];
		void main() { reset(a); gl_Position = pick(a, n); }`+"\n-- control\n"+functions+`
		layout(vertices = 3) out;
		in vec4 a[][17];
		out vec4 b[][17];
		void main() {
			reset(b[gl_InvocationID]);
			barrier();
			if (b[0] != a[n]) b[gl_InvocationID] = doubled(a[gl_InvocationID], n);
		}`+"\n-- evaluation\n"+functions+`
		layout(triangles) in;
		in vec4 b[][17];
		out vec4 c[17];
		void main() { c = n > 0 ? b[1] : b[2]; gl_Position = pick(b[n], n); }`+"\n-- geometry\n"+functions+`
		layout(triangles) in;
		layout(points, max_vertices = 1) out;
		in vec4 c[][17];
		void main() { vec4 all[3][17] = c; all[n][n].x++; gl_Position = pick(all[1], n) + pick(c[n], n); EmitVertex(); }`,
		translate.LinkOptions{Separable: true})
	validate(t, translate.Combine(program.Stages).Emit(glsl.Variant{}, glsl.Target{}))
}
