// Package module reads the physical layout of a SPIR-V module (SPIR-V 1.0, section 2.3).
//
// [Read] and [Split] give each [Instruction], and [Append] writes one. They check only the lengths of instructions, so
// the accessors of an Instruction return zero past its end and never panic.
package module

import (
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
)

// An ID names a type, a value, a label or a function.
type ID uint32

// An Instruction is an opcode and the words that follow it.
type Instruction struct {
	Op       Op
	Operands []uint32
}

// Word returns an operand, or zero past the last. Zero is never an ID, so what is missing is found to be undefined.
func (in Instruction) Word(index int) uint32 {
	if index >= len(in.Operands) {
		return 0
	}
	return in.Operands[index]
}

// ID returns an operand that is an ID.
func (in Instruction) ID(index int) ID { return ID(in.Word(index)) }

// From returns the operands from index on.
func (in Instruction) From(index int) []uint32 { return in.Operands[min(index, len(in.Operands)):] }

// Text returns the string that starts at an operand, and the index of the operand after it.
func (in Instruction) Text(index int) (string, int) {
	var text strings.Builder
	for ; index < len(in.Operands); index++ {
		for shift := 0; shift < 32; shift += 8 {
			letter := byte(in.Operands[index] >> shift)
			if letter == 0 {
				return text.String(), index + 1
			}
			text.WriteByte(letter)
		}
	}
	return text.String(), index
}

const (
	magic = 0x07230203
	// HeaderWords come before the first instruction, and the one at BoundWord is above every ID.
	HeaderWords, BoundWord = 5, 3
	// MaxBytes is far above the size of real modules.
	MaxBytes = 16 << 20
)

// Read splits a module, in either byte order, into its instructions.
func Read(data []byte) ([]Instruction, error) {
	switch {
	case len(data) > MaxBytes:
		return nil, fmt.Errorf("the module is larger than the limit of %d bytes", MaxBytes)
	case len(data) < 4*HeaderWords || len(data)%4 != 0:
		return nil, errors.New("the data is not a header followed by whole words")
	}
	var order binary.ByteOrder = binary.LittleEndian
	if order.Uint32(data) != magic {
		order = binary.BigEndian
	}
	if order.Uint32(data) != magic {
		return nil, errors.New("the data does not start with SPIR-V's magic number")
	}
	words := make([]uint32, len(data)/4)
	for i := range words {
		words[i] = order.Uint32(data[4*i:])
	}
	return Split(words)
}

// Split returns the instructions of a module in the machine's byte order. Their operands are parts of words.
func Split(words []uint32) ([]Instruction, error) {
	if len(words) < HeaderWords {
		return nil, errors.New("the module has no header")
	}
	var instructions []Instruction
	for rest := words[HeaderWords:]; len(rest) > 0; {
		length := int(rest[0] >> 16)
		if length == 0 || length > len(rest) {
			return nil, fmt.Errorf("the instruction at word %d has an impossible length", len(words)-len(rest))
		}
		instructions = append(instructions, Instruction{Op(rest[0]), rest[1:length]})
		rest = rest[length:]
	}
	return instructions, nil
}

// Append adds an instruction to the words of a module.
func Append(words []uint32, op Op, operands ...uint32) []uint32 {
	return append(append(words, uint32(len(operands)+1)<<16|uint32(op)), operands...)
}
