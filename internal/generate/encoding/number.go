package encoding

// Number describes a C scalar type.
type Number struct {
	// C is the type's name without GL's headers, and Go the nearest Go type.
	C, Go string
	// Bytes is the size of an array element, or 0 for that of an address.
	Bytes int
	// Stored is the Go type of the slot, to which small integers are widened.
	Stored string
}

// Slots is how many slots a scalar of the type takes.
func (n Number) Slots() int {
	if n.Bytes == 0 || n.Bytes == 8 {
		return 2
	}
	return 1
}

// NumberOf describes a type of gl.xml. Handles and functions are addresses.
func NumberOf(base string) Number {
	switch base {
	case "GLbyte":
		return Number{"int8_t", "int8", 1, "int32"}
	case "GLubyte", "GLboolean", "GLchar", "GLcharARB", "void":
		return Number{"uint8_t", "uint8", 1, "uint32"}
	case "GLshort":
		return Number{"int16_t", "int16", 2, "int32"}
	case "GLushort", "GLhalfNV":
		return Number{"uint16_t", "uint16", 2, "uint32"}
	case "GLint", "GLsizei", "GLfixed", "GLclampx":
		return Number{"int32_t", "int32", 4, "int32"}
	case "GLuint", "GLenum", "GLbitfield", "GLhandleARB":
		return Number{"uint32_t", "uint32", 4, "uint32"}
	case "GLfloat", "GLclampf":
		return Number{"float", "float32", 4, "float32"}
	case "GLdouble", "GLclampd":
		return Number{"double", "float64", 8, "float64"}
	case "GLint64", "GLint64EXT":
		return Number{"int64_t", "int64", 8, "int64"}
	case "GLuint64", "GLuint64EXT":
		return Number{"uint64_t", "uint64", 8, "uint64"}
	case "GLintptr", "GLsizeiptr", "GLintptrARB", "GLsizeiptrARB":
		return Number{"intptr_t", "int", 0, "int64"}
	}
	return Number{"uintptr_t", "uintptr", 0, "uint64"}
}
