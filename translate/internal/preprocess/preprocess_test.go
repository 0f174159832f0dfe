package preprocess

import (
	"slices"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/translate/internal/diag"
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/google/go-cmp/cmp"
)

// outcome returns the tokens with blanks between them, or the log if there is anything in it.
func outcome(sources ...string) string {
	log := &diag.Log{Strict: true}
	result := Run(sources, &dialect.Options{}, log)
	if len(log.Diagnostics) > 0 {
		return strings.TrimSpace(log.String())
	}
	var texts []string
	for _, token := range result.Tokens {
		texts = append(texts, token.Text)
	}
	return strings.TrimSpace(strings.Join(texts, " "))
}

var cases = map[string]string{
	"a+++b<<=1.e-3f/**/.5 0x1e+1":                           "a ++ + b <<= 1.e-3f .5 0x1e + 1",
	"fl\\\noat // \xff\r\n__LINE__\r__LINE__":               "float 3 4",
	"// ends here \\\nkept":                                 "kept",
	"#version 420\n// goes on \\\nlost":                     "",
	"#define A A B\n#define B A\nA B":                       "A A A B",
	"#define F(a, b) b a\nF((1, 2),\nF(3, 4)) F + F(,)":     "4 3 ( 1 , 2 ) F +",
	"#define G F\n#define F(x) x G\nG(1)(2)":                "1 F ( 2 )",
	"#define C(a, b) a##b\n#define X 1\nC(X, Y) C(, X)":     "XY 1",
	"#define N (x)\nN":                                      "( x )",
	"#if 1 || 1/0\na\n#elif 1/0\nb\n#else\nc\n#endif":       "a",
	"#if 0\n#bad\n#if 1\na\n#endif\n#else\nb\n#endif":       "b",
	"#if defined GL_ARB_gpu_shader5 && !UNSET\na\n#endif":   "a",
	"#version 300 es\nGL_ES __VERSION__ GL_ARB_gpu_shader5": "1 300 GL_ARB_gpu_shader5",
	"#line 9 4\n__FILE__ __LINE__":                          "4 10",
	"#version 330\n#line 9\n__LINE__":                       "9",

	"\n  #error it  broke":           "0:2(3): error: #error it broke",
	"#version 115":                   "0:1(10): error: #version 115 is not supported",
	"#if 1":                          "0:1(1): error: #if without #endif",
	"/* open":                        "0:1(1): error: unterminated comment",
	"#define F(a) a\nF(1, 2)":        "0:2(1): error: macro `F' takes 1 arguments, not 2",
	"#extension GL_NO_such: require": "0:1(12): error: extension `GL_NO_such' is not supported",
	"#extension GL_NO_such: enable":  "0:1(12): warning: extension `GL_NO_such' is not supported",
	"\xef\xbb\xbf#version 120":       "0:1(1): error: the source starts with a byte-order mark",
}

func TestRunWhereverTheSourceIsCut(t *testing.T) {
	for source, want := range cases {
		for cut := range len(source) {
			if diff := cmp.Diff(want, outcome(source[:cut], source[cut:])); diff != "" {
				t.Errorf("%q cut at %d: %s", source, cut, diff)
				break
			}
		}
	}
}

func FuzzRun(f *testing.F) {
	for source := range cases {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		log := &diag.Log{}
		tokens := Run([]string{source}, &dialect.Options{}, log).Tokens
		if end := slices.IndexFunc(tokens, func(t Token) bool { return t.Kind == End }); !log.Failed() && end != len(tokens)-1 {
			t.Fatalf("End is token %d of %d", end, len(tokens))
		}
	})
}
