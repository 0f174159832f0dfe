package commands

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// listOf spells count values, with # in the format standing for each one's position.
func listOf(count int, format, separator string) string {
	values := make([]string, count)
	for i := range values {
		values[i] = strings.ReplaceAll(format, "#", strconv.Itoa(i))
	}
	return strings.Join(values, separator)
}

// Each case has arrays of length N, and gives its results to put. The uniforms one and two hide values from compilers.
var arrayCases = map[string]struct {
	source string
	want   []int32
}{
	"never written": {`
		int global[N] = TENS;
		const int named[N] = TENS;
		int second[N] = named, third[N] = u;
		void main() {
			int local[N] = TENS, again[N] = local;
			put(global[one]); put(second[two]); put(third[two]); put(local[3]); put(again[two]); put(TENS[two]);
			if (one == 0) put(ivec2(one)[local[3]] / local[0]);
		}`, []int32{10, 20, 102, 30, 20, 20}},
	"filled": {`
		int once[N], twice[N], maybe[N];
		void fill() { FILL(once) FILL(twice) }
		void main() { fill(); FILL(maybe) twice[1] = 7; if (one == 1) maybe[2] = 8; put(once[two]); put(twice[one]); put(maybe[two]); }`,
		[]int32{20, 7, 8}},
	"written": {`
		int global[N] = TENS;
		void main() {
			for (int i = 0; i < two; i++) { int local[N] = TENS; put(++local[one] + global[two]++); }
			int copy[N] = u;
			copy[one] = 5;
			put(copy[1] + copy[two] + u[one]);
		}`, []int32{31, 32, 208}},
	"passed": {`
		const int table[2][N] = int[2][N](TENS, u0);
		int pick(int from[N], int i) { return from[i]; }
		int relay(int from[N], int i) { int name[N] = from; return pick(name, i) + from.length() - N; }
		int spoil(int from[N]) { from[one] = 1; return from[1] + from[2]; }
		void main() {
			int row = 0;
			int kept[N] = table[row];
			put(relay(u, one)); put(relay(table[row++], two)); put(pick(table[row], row--)); put(spoil(u)); put(u[one]);
			row = 1;
			put(kept[two]);
		}`, []int32{101, 20, 0, 103, 101, 20}},
	"passed and changed meanwhile": {`
		int global[N] = TENS;
		layout(std430, binding = 0) buffer Again { int unused[32], stored[N]; };
		int overwrite(int from[N]) { global[1] = 1; stored[1] = 2; return from[one]; }
		int both(int from[N], inout int to[N]) { to[1]++; return from[one]; }
		int bump(inout int to[N]) { return ++to[1]; }
		int sum(int from[N], int more) { return from[one] + more; }
		void main() {
			int local[N] = u;
			stored = u;
			put(overwrite(stored)); global[1] = 10; put(overwrite(global));
			put(both(local, local)); put(local[1]); put(sum(local, bump(local))); put(sum(local, local[1] = 0));
			put(sum(global, overwrite(u) + global[1]++)); put(bump(global)); put(global[one]); put(bump(stored)); put(stored[1]);
		}`, []int32{101, 10, 101, 102, 205, 103, 103, 3, 3, 3, 3}},
	"out": {`
		int rows[2][N];
		void count(out int to[N], int from) { for (int i = 0; i < N; i++) to[i] = from + i; }
		void twice(out int to[N]) { count(to, 5); to[one] *= 2; }
		void main() {
			int local[2][N], row = 0;
			twice(local[row++]); count(local[row], 50); count(rows[row--], 7); twice(rows[row]);
			put(local[0][one]); put(local[1][two]); put(rows[1][one]); put(rows[0][one]);
		}`, []int32{12, 52, 8, 12}},
	"returned": {`
		int[N] uniforms() { return u; }
		int[N] either(bool first) { if (first) return u; else return TENS; }
		void main() { put(uniforms()[two]); put(either(one == 2)[two]); put(plus(plus(u, 1), 2)[one]); }`, []int32{102, 20, 104}},
	"returned twice as arguments": {`
		int add(int a[N], int b[N]) { return a[one] + b[one]; }
		void main() { put(add(plus(u, 1), plus(u, 2))); }`, []int32{205}},
	"returned twice in an expression": {`
		void main() { put(plus(u, 1)[plus(u, -100)[one]]); put(int(plus(u, 1) == plus(u, 2))); }`, []int32{102, 0}},
	"passed to a call in its own arguments": {`
		void main() { put(plus(u, plus(TENS, 1)[one])[one]); plus(u, next++); put(next); }`, []int32{112, 0, 2}},
	"compared and chosen": {`
		void main() {
			int a[N] = u, b[N], n = 0;
			b = a;
			put(int(a == b)); b[N - one]++; put(int(a == b)); put(int(u != b)); put(int(b == (b = a)));
			put((one == 1 ? TENS : u)[two]); put((one == 2 ? (n++, a) : (n += 5, b))[two]); put(n);
			a = b = one == 1 ? TENS : a;
			put(a[two] + b[one]);
		}`, []int32{1, 0, 1, 0, 20, 102, 5, 30}},
	"structures": {`
		struct Part { bool on; double weight; int list[N]; };
		struct Whole { Part parts[2]; bvec2 flags[N]; };
		uniform Part given = Part(true, 2.0, TENS);
		int weigh(Part part) { return part.on ? int(part.weight) * part.list[two] : -1; }
		void main() {
			Whole whole;
			whole.parts = Part[2](given, Part(false, 3.0, u));
			whole.parts = Part[2](whole.parts[1], whole.parts[0]);
			for (int i = 0; i < N; i++) whole.flags[i] = bvec2(i, 1);
			Whole copy = whole;
			put(weigh(given)); put(weigh(copy.parts[one])); put(weigh(copy.parts[0])); put(int(copy == whole));
			copy.flags[two].y = false;
			put(int(copy == whole));
		}`, []int32{40, 40, -1, 1, 0}},
	"beside a sampler": {`
		struct Material { sampler2D map; int list[N]; };
		uniform Material material;
		int last(int list[N]) { list[0] = 4; return list[0] + list[one]; }
		int use(Material m) { return last(m.list) + textureSize(m.map, 0).x * 0; }
		void main() { put(use(material)); }`, []int32{4}},
	"through a subroutine": {`
		subroutine int[N] Step(int from[N]);
		subroutine(Step) int[N] negate(int from[N]) { from[1] = -from[1]; return from; }
		subroutine uniform Step chosen;
		void main() { put(chosen(u)[one]); put(chosen(chosen(TENS))[one]); }`, []int32{-101, 10}},
}

// Short arrays stay values, and long ones are copied and compared by loops. Both are used in place where that is the same.
func TestArraysBehaveAsValues(t *testing.T) {
	for _, length := range []int{4, 70} {
		c := contextWithout(t, pick(length == 4, nil, []string{"float64"})...)
		macros := fmt.Sprintf("#define N %d\n#define TENS int[N](%s)\n#define u0 int[N](%s)\n#define FILL(a) %s\n", length,
			listOf(length, "10 * #", ", "), listOf(length, "0", ", "), listOf(length, "a[#] = 10 * #;", " "))
		header := macros + fmt.Sprintf(`uniform int one = 1, two = 2, u[N] = int[N](%s);
			int next = 0;
			void put(int value) { results[next++] = value; }
			int[N] plus(int to[N], int more) { to[one] += more; return to; }`, listOf(length, "100 + #", ", "))
		for name, test := range arrayCases {
			t.Run(fmt.Sprint(name, " ", length), func(t *testing.T) {
				c.glUseProgram(computeProgram(t, c, header+test.source))
				if diff := cmp.Diff(test.want, computed(c, 32+length)[:len(test.want)]); diff != "" {
					t.Error(diff)
				}
			})
		}
	}
}
