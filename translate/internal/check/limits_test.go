package check

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/translate/internal/dialect"
)

// mostBytes caps all that is allocated on the way to a limit, and so the time too.
const mostBytes = 256 << 20

func TestLimitsAreNamed(t *testing.T) {
	// series writes each of count definitions in terms of the one before.
	series := func(first, next string, count int) string {
		text := first
		for i := range count {
			text += fmt.Sprintf(next, i, i+1)
		}
		return text
	}
	inMain := func(text string) string { return "float x; void main() {" + text + "}" }
	for name, test := range map[string]struct {
		source string
		limit  int
	}{
		"source":       {strings.Repeat(" ", dialect.MaxSourceBytes), dialect.MaxSourceBytes},
		"macros":       {series("#define m0 x\n", "#define m%[2]d m%[1]d m%[1]d\n", 60) + "m60", dialect.MaxTokens},
		"empty macros": {series("#define m0\n", "#define m%[2]d m%[1]d m%[1]d\n", 60) + "m60", dialect.MaxTokens},
		"pasting":      {series("#define m0(a) a\n#define p(a) a##a\n", "#define m%[2]d(a) m%[1]d(p(a))\n", 60) + "m60(x)", dialect.MaxIdentifier},
		"macro calls":  {"#define f(a) a\n" + strings.Repeat("f(", 300) + strings.Repeat(")", 300), dialect.MaxNesting},
		"conditionals": {strings.Repeat("#if 1\n", 300), dialect.MaxNesting},
		"parentheses":  {inMain(strings.Repeat("(", 300)), dialect.MaxNesting},
		"blocks":       {inMain(strings.Repeat("{", 300)), dialect.MaxNesting},
		"operators":    {inMain(strings.Repeat("x+", 20000) + "x;"), dialect.MaxOperatorChain},
		"else if":      {inMain(strings.Repeat("if (true); else ", 2000) + ";"), dialect.MaxBranchChain},
		"arrays":       {"mat4 a[65536][65536];", dialect.MaxComponents},
		"structures":   {series("struct s0 { int a; };", "struct s%[2]d { s%[1]d a, b; };", 60), dialect.MaxMembers},
		"constants":    {"const int c0 = 1;" + doublingConstants(25), dialect.MaxConstantVolume},
		"overloads":    {series("", "void f(int[%[2]d]);", 300), dialect.MaxOverloads},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		unit, log := Compile([]string{"#version 460\n", test.source}, dialect.Options{Strict: true})
		if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > mostBytes {
			t.Errorf("%s: refusing it took %d MiB", name, (after.TotalAlloc-before.TotalAlloc)>>20)
		}
		if unit != nil || !strings.Contains(log.String(), fmt.Sprintf("limit of %d ", test.limit)) {
			t.Errorf("%s: the log is %.300q", name, log)
		}
	}
}

func doublingConstants(count int) (text string) {
	for i := range count {
		text += fmt.Sprintf("const int c%d%s = {c%d, c%[3]d};\n", i+1, strings.Repeat("[2]", i+1), i)
	}
	return text
}
