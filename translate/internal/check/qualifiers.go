package check

import (
	"github.com/galvan-gl/galvan/translate/internal/dialect"
	"github.com/galvan-gl/galvan/translate/internal/syntax"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// qualifierSet is a set of the classes of qualifier. From precise to precision they are in the order that
// GLSL required before 4.20.
type qualifierSet uint16

const (
	preciseQualifier qualifierSet = 1 << iota
	invariantQualifier
	interpolationQualifier
	auxiliaryQualifier
	constQualifier
	storageQualifier
	precisionQualifier
	memoryQualifier
	layoutQualifier
	subroutineQualifier
)

// qualifiers is what a declaration's qualifiers say. Their Storage and Layout depend on what is declared.
type qualifiers struct {
	types.Qualifiers
	written         []syntax.Qualifier
	classes         qualifierSet
	storageKeyword  string
	layout          []layoutItem // those not yet taken
	subroutineTypes []syntax.Item
}

func (q *qualifiers) has(classes qualifierSet) bool { return q.classes&classes != 0 }

var memoryQualifiers = map[string]types.Memory{
	"coherent": types.Coherent, "volatile": types.Volatile, "restrict": types.Restrict,
	"readonly": types.ReadOnly, "writeonly": types.WriteOnly,
}

var interpolations = map[string]types.Interpolation{
	"smooth": types.Smooth, "flat": types.Flat, "noperspective": types.NoPerspective,
}

func classOf(keyword string) qualifierSet {
	switch keyword {
	case "precise":
		return preciseQualifier
	case "invariant":
		return invariantQualifier
	case "smooth", "flat", "noperspective":
		return interpolationQualifier
	case "centroid", "sample", "patch":
		return auxiliaryQualifier
	case "const":
		return constQualifier
	case "lowp", "mediump", "highp":
		return precisionQualifier
	case "coherent", "volatile", "restrict", "readonly", "writeonly":
		return memoryQualifier
	case "layout":
		return layoutQualifier
	case "subroutine":
		return subroutineQualifier
	}
	return storageQualifier
}

// qualifiers gathers a list, checking its order and repetition (section 4.12).
func (c *checker) qualifiers(list []syntax.Qualifier, ofParameter bool) *qualifiers {
	q := &qualifiers{written: list}
	for _, written := range list {
		word, class := written.Keyword, classOf(written.Keyword)
		if ofParameter && (q.storageKeyword+word == "inout" || q.storageKeyword+word == "outin") && c.Has(dialect.Pack420) {
			word = "inout"
		} else if q.storageKeyword == "varying" && word == "out" {
			c.require(written, dialect.Only(dialect.EXTGpuShader4), "`varying out'")
		} else {
			c.checkOrder(written, class, q)
		}
		q.classes |= class
		switch class {
		case preciseQualifier:
			q.Precise = true
		case invariantQualifier:
			q.Invariant = true
		case interpolationQualifier:
			q.Interpolation = interpolations[word]
		case auxiliaryQualifier:
			q.Centroid, q.Sample, q.Patch = word == "centroid", word == "sample", word == "patch"
		case storageQualifier:
			q.storageKeyword = word
		case precisionQualifier:
			q.Precision = precisions[word]
		case memoryQualifier:
			q.Memory |= memoryQualifiers[word]
		case layoutQualifier:
			c.addLayout(q, written.Items)
		case subroutineQualifier:
			q.subroutineTypes = written.Items
		}
	}
	return q
}

func (c *checker) checkOrder(written syntax.Qualifier, class qualifierSet, earlier *qualifiers) {
	const ordered = precisionQualifier<<1 - 1
	mustPrecede := ordered &^ (class<<1 - 1)
	if class == layoutQualifier {
		mustPrecede = auxiliaryQualifier | constQualifier | storageQualifier | precisionQualifier
	}
	switch {
	case class == layoutQualifier && earlier.has(class):
		c.require(written, dialect.RepeatedLayouts, "a second `layout'")
	case class != memoryQualifier && earlier.has(class):
		c.errorf(written, "`%s' repeats or contradicts an earlier qualifier", written.Keyword)
	case earlier.has(mustPrecede):
		c.require(written, dialect.FreeQualifierOrder, "`"+written.Keyword+"' in this position")
	}
}

// allow refuses the qualifiers of other classes. Layouts are refused one by one, by rejectLayout.
func (c *checker) allow(q *qualifiers, allowed qualifierSet, what string) {
	if !q.has(^(allowed | layoutQualifier)) {
		return
	}
	for _, written := range q.written {
		if classOf(written.Keyword)&(allowed|layoutQualifier) == 0 {
			c.errorf(written, "`%s' cannot qualify %s", written.Keyword, what)
		}
	}
}

// checkMemory refuses memory qualifiers outside a storage block on anything but an image (section 4.10).
func (c *checker) checkMemory(at syntax.Node, q *qualifiers, t *types.Type) {
	if q.Memory != 0 && t.Innermost().Kind != types.KindImage && t != types.Invalid {
		c.errorf(at, "memory qualifiers apply only to images and storage blocks")
	}
}

// globalStorage returns the storage class that a declaration outside functions asks for (section 4.3).
func (c *checker) globalStorage(at syntax.Node, q *qualifiers) types.Storage {
	keyword := q.storageKeyword
	if q.has(constQualifier) && keyword != "" {
		c.errorf(at, "`const' contradicts `%s'", keyword)
	}
	switch keyword {
	case "":
		if q.has(constQualifier) {
			return types.Const
		}
		return types.Global
	case "uniform":
		return types.Uniform
	case "buffer":
		return types.Buffer
	case "in", "out":
		c.require(at, dialect.InAndOut, "`"+keyword+"' outside a parameter list")
		if keyword == "in" {
			return types.In
		}
		return types.Out
	case "attribute", "varying":
		c.require(at, dialect.AttributeAndVarying, "`"+keyword+"'")
	}
	switch {
	case keyword == "shared" && c.Stage == dialect.Compute:
		return types.Shared
	case keyword == "attribute" && c.Stage == dialect.Vertex, keyword == "varying" && c.Stage == dialect.Fragment:
		return types.In
	case keyword == "varying":
		return types.Out
	}
	c.errorf(at, "`%s' cannot qualify a global of a %s shader", keyword, c.Stage)
	return types.Global
}
