package wire

import (
	"bytes"
	"testing"
	"unsafe"

	"github.com/google/go-cmp/cmp"
)

// onHeap keeps what records refer to off the stack, which may move.
var onHeap [][]byte

func addressOf(data []byte) uintptr {
	onHeap = append(onHeap, data)
	return uintptr(unsafe.Pointer(&data[0]))
}

func TestRecordsAreReadAsWritten(t *testing.T) {
	var b Batch
	b.Begin(OpTranslated, 4)
	b.Float64(2, 1.5)
	b.Begin(OpBufferSubData, 5)
	b.Uint32(1, 7)
	b.Copy(FirstSpan, []byte("nine byte"))
	b.Begin(OpEnd, 1)

	var records []Record
	var names []string
	for r := range Records(b.Words) {
		records, names = append(records, r), append(names, r.Opcode().Command().Name)
	}
	if diff := cmp.Diff([]string{"glTranslated", "glBufferSubData", "glEnd"}, names); diff != "" {
		t.Fatal(diff)
	}
	if x, target, data := records[0].Float64(2), records[1].Uint32(1), records[1].Text(FirstSpan); x != 1.5 || target != 7 || data != "nine byte" {
		t.Errorf("got %v, %v and %q", x, target, data)
	}
}

func TestAppendToTakesArraysIn(t *testing.T) {
	names, priorities := []byte("abcdefghijkl"), []byte("mnop")
	var b Batch
	b.Begin(OpPrioritizeTextures, 5)
	b.Refer(FirstSpan, addressOf(names), len(names))
	b.Copy(FirstSpan+SpanSlots, priorities)

	list := At(&b.Words[0]).AppendTo([]uint64{0})
	clear(names)
	clear(b.Words)
	kept := At(&list[1])
	if diff := cmp.Diff([]string{"abcdefghijkl", "mnop"}, []string{kept.Text(FirstSpan), kept.Text(FirstSpan + SpanSlots)}); diff != "" {
		t.Error(diff)
	}
	if kept.Len() != len(list)-1 {
		t.Errorf("the record has %d words and takes %d", kept.Len(), len(list)-1)
	}
}

func TestNullAndEmptyArraysDiffer(t *testing.T) {
	var b Batch
	b.Begin(OpPrioritizeTextures, 5)
	b.Copy(FirstSpan, []byte{})
	b.Refer(FirstSpan+SpanSlots, 0, Open)
	r := At(&b.Words[0])
	if diff := cmp.Diff([][]uint32{{}, nil}, [][]uint32{Array[uint32](r, FirstSpan), Array[uint32](r, FirstSpan+SpanSlots)}); diff != "" {
		t.Error(diff)
	}
}

func TestHugeArraysAreNotStorable(t *testing.T) {
	data := make([]byte, 8*MaxWords)
	var b Batch
	b.Begin(OpUniform1fv, 4)
	b.Refer(FirstSpan, addressOf(data), len(data))
	if At(&b.Words[0]).Storable() {
		t.Error("a record would outgrow its size field")
	}
}

func TestTextsEndAtTheirLengthOrNUL(t *testing.T) {
	long := string(bytes.Repeat([]byte("x"), 9000))
	addresses := []uintptr{addressOf([]byte(long + "\x00")), addressOf([]byte("cut here")), 0, addressOf([]byte("a\x00b"))}
	var b Batch
	b.Begin(OpShaderSource, 6)
	b.Copy(FirstSpan, unsafe.Slice((*byte)(unsafe.Pointer(&addresses[0])), len(addresses)*int(unsafe.Sizeof(addresses[0]))))
	if diff := cmp.Diff([]string{long, "cut", "", "a"}, At(&b.Words[0]).Texts(FirstSpan, []int32{-1, 3, -1, 3})); diff != "" {
		t.Error(diff)
	}
}

func TestUnreadableTextsAreMissing(t *testing.T) {
	var b Batch
	b.Begin(OpShaderSource, 6)
	b.Copy(FirstSpan, []byte("void mai"))
	if got := At(&b.Words[0]).Texts(FirstSpan, nil); got != nil {
		t.Errorf("got %q", got)
	}
}

func TestTraits(t *testing.T) {
	want := map[Opcode]Traits{
		OpColor3ubv:      Legacy | InsideBegin | Listable,
		OpVertexAttrib4f: InsideBegin | Listable,
		OpCallLists:      Legacy | InsideBegin | Listable | Borrows,
		OpTexImage2D:     Listable | Borrows,
		OpDrawArrays:     Listable | Borrows,
		OpUniform4fv:     Listable,
		OpVertexPointer:  Legacy,
		OpBindBuffer:     0,
		OpGetPointerv:    0,
	}
	for op, traits := range want {
		if got := op.Command().Traits; got != traits {
			t.Errorf("%s has traits %04b, want %04b", op.Command().Name, got, traits)
		}
	}
}
