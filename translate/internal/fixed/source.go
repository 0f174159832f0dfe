// Package fixed writes OpenGL's fixed-function stages as ordinary compatibility-profile GLSL.
//
// [Vertex], [Fragment] and [Probe] each turn a key of package fixedkey into source. The same key always gives the same
// text.
//
// The two stages meet only through built-in varyings, so either can stand beside a user's shader.
//
// What also applies to users' shaders is not written here: the alpha test, clip planes, flat
// shading, colour clamping of the outputs, the choice of front or back colour, and point sprites.
package fixed

import (
	"fmt"
	"strings"
)

// source collects the declarations and the body of main.
type source struct {
	globals, body strings.Builder
}

func (s *source) declare(format string, arguments ...any) {
	fmt.Fprintf(&s.globals, format+"\n", arguments...)
}

func (s *source) line(format string, arguments ...any) {
	fmt.Fprintf(&s.body, "\t"+format+"\n", arguments...)
}

func (s *source) text() string {
	return "#version 440 compatibility\n" + s.globals.String() + "void main() {\n" + s.body.String() + "}\n"
}
