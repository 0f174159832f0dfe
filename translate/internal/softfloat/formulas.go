package softfloat

import (
	"slices"

	"github.com/galvan-gl/galvan/translate/internal/types"
)

// A formula is the body of a function whose parameters are a, b and c, and whose result has the type Result.
// Most are the definitions in GLSL 4.60 chapter 8.

// formulaBody returns the formula for an operation of some signature, or nothing.
func formulaBody(operation string, signature *types.Signature) string {
	first := signature.Params[0].Type
	switch {
	case !slices.ContainsFunc(signature.Params, func(p types.Param) bool { return !p.Type.IsScalar() }) && ofScalars[operation] != "":
		return ofScalars[operation]
	case operation == "inverse":
		return inverses[first.Rows]
	case operation == "determinant":
		return determinants[first.Rows]
	}
	return ofVectors[operation]
}

var ofScalars = map[string]string{
	"subtract":         "return a + -b;",
	"notEqual":         "return !(a == b);",
	"greaterThan":      "return b < a;",
	"greaterThanEqual": "return b <= a;",
	"matrixCompMult":   "return a * b;",
	"inversesqrt":      "return 1.0 / sqrt(a);",
	"sign":             "return double(int(a > 0.0) - int(a < 0.0));",
	"ceil":             "return -floor(-a);",
	"round":            "return roundEven(a);",
	"fract":            "return a - floor(a);",
	"mod":              "return a - b * floor(a / b);",
	"modf":             "b = trunc(a); return isinf(a) ? 0.0 : a - b;",
	"min":              "return b < a ? b : a;",
	"max":              "return a < b ? b : a;",
	"clamp":            "return min(max(a, b), c);",
	"mix":              "return a * (1.0 - c) + b * c;",
	"select":           "return c ? b : a;", // mix by a Boolean
	"step":             "return double(!(b < a));",
	"smoothstep":       "double t = clamp((c - a) / (b - a), 0.0, 1.0); return t * t * (3.0 - (t + t));",
	"fma":              "return a * b + c;", // GLSL and Vulkan both allow the two roundings
	"dot":              "return a * b;",
	"length":           "return abs(a);",
	"normalize":        "return sign(a);",
}

// ofVectors combine components, so each takes its vectors and matrices whole.
var ofVectors = map[string]string{
	"dot": `
		double sum = a[0] * b[0];
		for (int i = 1; i < a.length(); i++) sum += a[i] * b[i];
		return sum;`,
	"length":      "return sqrt(dot(a, a));",
	"distance":    "return length(a - b);",
	"normalize":   "return a / length(a);",
	"cross":       "return a.yzx * b.zxy - b.yzx * a.zxy;",
	"faceforward": "return dot(c, b) < 0.0 ? a : -a;",
	"reflect":     "double along = dot(b, a); return a - (along + along) * b;",
	"refract": `
		double along = dot(b, a), k = 1.0 - c * c * (1.0 - along * along);
		return k < 0.0 ? Result(0.0) : c * a - (c * along + sqrt(k)) * b;`,
	"matrixTimesVector": `
		Result sum = a[0] * b[0];
		for (int i = 1; i < b.length(); i++) sum += a[i] * b[i];
		return sum;`,
	"vectorTimesMatrix": `
		Result product;
		for (int i = 0; i < b.length(); i++) product[i] = dot(a, b[i]);
		return product;`,
	"matrixTimesMatrix": `
		Result product;
		for (int i = 0; i < b.length(); i++) product[i] = a * b[i];
		return product;`,
	"outerProduct": `
		Result product;
		for (int i = 0; i < b.length(); i++) product[i] = a * b[i];
		return product;`,
	"transpose": `
		Result turned;
		for (int i = 0; i < a.length(); i++) for (int j = 0; j < turned.length(); j++) turned[j][i] = a[i][j];
		return turned;`,
}

// minors4 gives the twelve minors of two rows in a dmat4: six of its first two columns, and six of its last two.
const minors4 = `
	dvec3 leftCross = cross(a[0].xyz, a[1].xyz), leftByW = a[0].xyz * a[1].w - a[1].xyz * a[0].w;
	dvec3 rightCross = cross(a[2].xyz, a[3].xyz), rightByW = a[2].xyz * a[3].w - a[3].xyz * a[2].w;
	double volume = dot(leftCross, rightByW) + dot(rightCross, leftByW);`

var determinants = [...]string{
	2: "return a[0].x * a[1].y - a[1].x * a[0].y;",
	3: "return dot(a[0], cross(a[1], a[2]));",
	4: minors4 + "return volume;",
}

// inverses divide the cofactors by the determinant. Those of a column come from the other columns, and make a row.
var inverses = [...]string{
	2: "return dmat2(a[1].y, -a[0].y, -a[1].x, a[0].x) * (1.0 / determinant(a));",
	3: `
		dmat3 cofactors;
		for (int i = 0; i < 3; i++) cofactors[i] = cross(a[(i + 1) % 3], a[(i + 2) % 3]);
		return transpose(cofactors) * (1.0 / dot(a[0], cofactors[0]));`,
	4: minors4 + `
		double scale = 1.0 / volume;
		dmat4 rows;
		for (int i = 0; i < 4; i++) {
			dvec4 partner = a[i ^ 1];
			dvec3 crossed = i < 2 ? rightCross : leftCross, byW = i < 2 ? rightByW : leftByW;
			rows[i] = dvec4(cross(partner.xyz, byW) + crossed * partner.w, -dot(partner.xyz, crossed)) * (i % 2 == 0 ? scale : -scale);
		}
		return transpose(rows);`,
}
