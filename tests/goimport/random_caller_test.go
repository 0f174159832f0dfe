package goimport

import (
	"encoding/xml"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/galvan-gl/galvan"
)

// A command is a method with what gl.xml says its enum arguments take, in their order.
type command struct {
	name  string
	enums [][]galvan.Enum
}

var registry = sync.OnceValues(func() (commands []command, groups map[string][]galvan.Enum) {
	var file struct {
		Enums []struct {
			Value string `xml:"value,attr"`
			Group string `xml:"group,attr"`
		} `xml:"enums>enum"`
		Commands []struct {
			Name       string `xml:"proto>name"`
			Parameters []struct {
				Group string `xml:"group,attr"`
				Type  string `xml:"ptype"`
			} `xml:"param"`
		} `xml:"commands>command"`
	}
	text, err := os.ReadFile("/usr/share/khronos-api/gl.xml")
	if err != nil || xml.Unmarshal(text, &file) != nil {
		panic(fmt.Sprint("reading gl.xml: ", err))
	}
	groups = map[string][]galvan.Enum{}
	for _, e := range file.Enums {
		if value, err := strconv.ParseUint(e.Value, 0, 16); err == nil {
			for _, group := range append(strings.Split(e.Group, ","), "") {
				groups[group] = append(groups[group], galvan.Enum(value))
			}
		}
	}
	for _, c := range file.Commands {
		if _, exists := reflect.TypeFor[*galvan.Context]().MethodByName(c.Name[2:]); exists && c.Name != "glDebugMessageCallback" {
			commands = append(commands, command{name: c.Name[2:]})
			for _, p := range c.Parameters {
				if last := &commands[len(commands)-1]; p.Type == "GLenum" {
					last.enums = append(last.enums, slices.Concat(groups[p.Group], groups[""][:1]))
				}
			}
		}
	}
	return commands, groups
})

// A caller makes random calls. Its arguments are mostly plausible, so that objects come to exist and calls get deep.
type caller struct {
	*rand.Rand
	gl     *galvan.Context
	enums  [][]galvan.Enum
	guards [][]byte
}

const guard = 0xA5

var sources = []string{
	"void main() { gl_Position = gl_Vertex; gl_TexCoord[0] = gl_Color; }",
	"uniform sampler2D t; uniform vec4 v[3]; void main() { gl_FragColor = texture2D(t, v[2].xy); }",
	"#version 430\nlayout(local_size_x = 1) in; buffer B { int b[]; }; void main() { b[7] = 1; }",
	"", "t", "v[1]", "v[", "gl_Position", "!!ARBfp1.0\nMOV result.color, 1;\nEND",
}

func oneOf[T any](c *caller, choices ...T) T { return choices[c.IntN(len(choices))] }

func (c *caller) integer() int64 {
	switch _, groups := registry(); c.IntN(12) {
	case 0:
		return oneOf[int64](c, -1, math.MinInt32, math.MaxInt32, -7, 70000)
	case 1:
		return int64(oneOf(c, groups[oneOf(c, "InternalFormat", "TextureMinFilter", "TextureWrapMode", "")]...))
	case 2:
		return oneOf[int64](c, 16, 64, 256)
	}
	return oneOf[int64](c, 0, 0, 0, 1, 1, 1, 2, 3, 4, 4, 8)
}

// guarded returns a slice that ends just before bytes which must not change.
func (c *caller) guarded(element reflect.Type, length int) reflect.Value {
	whole := reflect.MakeSlice(reflect.SliceOf(element), length+8, length+8)
	after := reflect.SliceAt(reflect.TypeFor[byte](), whole.Index(length).Addr().UnsafePointer(), 8*int(element.Size())).Bytes()
	for i := range after {
		after[i] = guard
	}
	c.guards = append(c.guards, after)
	return whole.Slice3(0, length, length)
}

func (c *caller) argument(t reflect.Type) reflect.Value {
	v := reflect.New(t).Elem()
	switch {
	case t == reflect.TypeFor[galvan.Data]():
		data := c.guarded(reflect.TypeFor[byte](), oneOf(c, 0, 3, 64, 4096)).Bytes()
		// Its words are small, since an indirect draw may take them for counts.
		for i := 0; i < len(data); i += 4 {
			data[i] = byte(c.IntN(5))
		}
		return reflect.ValueOf(oneOf(c, galvan.Slice(data), galvan.Slice(data), galvan.Data{}, galvan.Offset(int(c.integer())), galvan.Zeros(256)))
	case t == reflect.TypeFor[galvan.Enum]() && len(c.enums) > 0:
		v.SetUint(uint64(oneOf(c, c.enums[0]...)))
	case t == reflect.TypeFor[galvan.Bitfield]():
		v.SetUint(oneOf[uint64](c, 0, 1, 2, 3, 0x43, 0x100, 0x4100, 0xFFFFF, math.MaxUint32))
	case t.Kind() == reflect.String:
		v.SetString(oneOf(c, sources...))
	case t.Kind() == reflect.Slice:
		length := oneOf(c, 0, 1, 1, 2, 3, 4, 4, 16)
		if v = reflect.MakeSlice(t, length, length); t.Elem().Kind() != reflect.String {
			v = c.guarded(t.Elem(), length)
		}
		for i := range length {
			v.Index(i).Set(c.argument(t.Elem()))
		}
	case t.Kind() == reflect.Bool:
		v.SetBool(c.IntN(2) == 0)
	case v.CanFloat():
		v.SetFloat(oneOf(c, 0, 1, -1, 0.5, 0.25, 2, float64(c.integer()), oneOf(c, 0.75, math.NaN(), math.Inf(1), 1e30)))
	case v.CanInt():
		v.SetInt(c.integer())
	default:
		v.SetUint(uint64(c.integer()))
	}
	return v
}

// isSlow picks out valid calls that would only take long: huge counts of vertices, work groups, texels or names.
func isSlow(name string, arguments []reflect.Value) bool {
	product := 1.0
	for _, a := range arguments {
		if a.Kind() == reflect.Int32 || a.Kind() == reflect.Int {
			product *= max(1, math.Abs(float64(a.Int())))
		} else if a.Type() == reflect.TypeFor[uint32]() && strings.HasPrefix(name, "Dispatch") {
			product *= max(1, float64(a.Uint()))
		}
	}
	works := slices.ContainsFunc([]string{"Draw", "Dispatch", "Storage", "Image", "EvalMesh", "GenLists"}, func(part string) bool {
		return strings.Contains(name, part)
	})
	return works && product > 1<<20 || strings.Contains(name, "Indirect") && name != "DrawArraysIndirect"
}

// hasIndirectBuffer reports whether a draw would take its counts from a buffer, where they may be huge.
func (c *caller) hasIndirectBuffer() bool {
	name := []int32{1}
	c.gl.GetIntegerv(galvan.DRAW_INDIRECT_BUFFER_BINDING, name)
	return name[0] != 0
}

// call makes one call and describes it. It returns nothing if it made none.
func (c *caller) call(command command) string {
	method := reflect.ValueOf(c.gl).MethodByName(command.name)
	arguments, text := make([]reflect.Value, method.Type().NumIn()), command.name
	c.enums, c.guards = command.enums, nil
	for i := range arguments {
		t := method.Type().In(i)
		arguments[i] = c.argument(t)
		if (t == reflect.TypeFor[galvan.Enum]() || t == reflect.TypeFor[[]galvan.Enum]()) && len(c.enums) > 0 {
			c.enums = c.enums[1:]
		}
		text += fmt.Sprint(" ", arguments[i])
	}
	if isSlow(command.name, arguments) || command.name == "DrawArraysIndirect" && c.hasIndirectBuffer() {
		return ""
	}
	method.Call(arguments)
	return text
}

func (c *caller) overran() bool {
	return slices.ContainsFunc(c.guards, func(after []byte) bool {
		return slices.ContainsFunc(after, func(b byte) bool { return b != guard })
	})
}
