// Package gl is OpenGL's vocabulary: its enums, as untyped constants, and the types that hold them.
package gl

import (
	"fmt"
	"strings"
)

// Enum is a GLenum.
type Enum uint32

// Bitfield is a GLbitfield.
type Bitfield uint32

// Name is the name of an object, such as a texture or a program.
type Name uint32

// String returns the enum's C name, or its value in hexadecimal where it has no name or, being small, many.
func (e Enum) String() string {
	value := fmt.Sprintf("0x%04X", uint32(e))
	_, rest, found := strings.Cut(enumNames, "\n"+value+" ")
	if !found {
		return value
	}
	name, _, _ := strings.Cut(rest, "\n")
	return name
}
