package types

import "strconv"

// The types that have no shape.
var (
	// Invalid is the type of an expression that has been reported, so that one fault gives one error.
	Invalid    = &Type{Kind: KindInvalid, Name: "invalid"}
	Void       = &Type{Kind: KindVoid, Name: "void"}
	AtomicUint = &Type{Kind: KindAtomicUint, Name: "atomic_uint"}
)

// The commonest scalars and vectors.
var (
	Bool   = Scalar(KindBool)
	Int    = Scalar(KindInt)
	Uint   = Scalar(KindUint)
	Float  = Scalar(KindFloat)
	Double = Scalar(KindDouble)
	Vec2   = Vector(KindFloat, 2)
	Vec4   = Vector(KindFloat, 4)
)

var basics = makeBasics()

func makeBasics() (table [KindDouble + 1][5][5]*Type) {
	scalars := [...]string{KindBool: "bool", KindInt: "int", KindUint: "uint", KindFloat: "float", KindDouble: "double"}
	for kind := KindBool; kind <= KindDouble; kind++ {
		add := func(name string, columns, rows int) {
			table[kind][columns][rows] = &Type{Kind: kind, Name: name, Columns: columns, Rows: rows}
		}
		add(scalars[kind], 1, 1)
		for rows := 2; rows <= 4; rows++ {
			add(kind.Prefix()+"vec"+strconv.Itoa(rows), 1, rows)
			for columns := 2; columns <= 4 && kind >= KindFloat; columns++ {
				name := kind.Prefix() + "mat" + strconv.Itoa(columns)
				if columns != rows {
					name += "x" + strconv.Itoa(rows)
				}
				add(name, columns, rows)
			}
		}
	}
	return table
}

// Prefix returns the letter that marks vectors, matrices, samplers and images of this kind.
func (k Kind) Prefix() string {
	return [...]string{KindBool: "b", KindInt: "i", KindUint: "u", KindFloat: "", KindDouble: "d"}[k]
}

// Scalar returns the scalar type of a kind from KindBool to KindDouble.
func Scalar(kind Kind) *Type { return basics[kind][1][1] }

// Vector returns the vector of size components; a size of 1 gives the scalar.
func Vector(kind Kind, size int) *Type { return basics[kind][1][size] }

// Matrix returns a float or double matrix; one column gives a vector or scalar of any kind.
func Matrix(kind Kind, columns, rows int) *Type { return basics[kind][columns][rows] }

// WithKind returns the scalar, vector or matrix of t's shape and another kind, or nil if there is none.
func (t *Type) WithKind(kind Kind) *Type { return basics[kind][t.Columns][t.Rows] }

var predeclared = makePredeclared()

func makePredeclared() map[string]*Type {
	table := make(map[string]*Type, 160)
	table[Void.Name], table[AtomicUint.Name] = Void, AtomicUint
	for _, columns := range basics {
		for _, rows := range columns {
			for _, t := range rows {
				if t == nil {
					continue
				}
				table[t.Name] = t
				if t.IsMatrix() && t.Columns == t.Rows {
					table[t.Name+"x"+strconv.Itoa(t.Rows)] = t
				}
			}
		}
	}
	for _, t := range Textures {
		table[t.Name] = t
	}
	return table
}

// Named returns the type that a GLSL 4.60 keyword names, or nil.
func Named(name string) *Type { return predeclared[name] }
