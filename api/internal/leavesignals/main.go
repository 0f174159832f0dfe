// Leavesignals copies the Go core, changing its runtime so that it leaves asynchronous signals to the host program.
//
//	leavesignals IN.so OUT.so
//
// As built, a Go library takes over SIGPIPE and SIGURG, adds SA_ONSTACK to the program's other handlers, and
// unblocks SIGCHLD and SIGPROF on its own threads. There they would be lost to a program that uses sigwait, and
// a handler installed later would overrun a goroutine's stack. Go has no setting for this, but it does nothing
// at all about a signal whose row in runtime.sigtable has no flags.
package main

import (
	"bytes"
	"debug/elf"
	"errors"
	"log"
	"os"
	"slices"
	"syscall"
)

// kept are the signals by which a fault in Go code becomes a panic. Go passes on those that are not its own.
var kept = []syscall.Signal{syscall.SIGSEGV, syscall.SIGBUS, syscall.SIGFPE}

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: leavesignals IN.so OUT.so")
	}
	if err := run(os.Args[1], os.Args[2]); err != nil {
		log.Fatalf("leavesignals: %s: %v", os.Args[1], err)
	}
}

func run(in, out string) error {
	library, err := os.ReadFile(in)
	if err != nil {
		return err
	}
	rows, err := signalTable(library)
	if err != nil {
		return err
	}
	for signal, row := range rows {
		if !slices.Contains(kept, syscall.Signal(signal)) {
			clear(row[:4])
		}
	}
	// A program that is running keeps the old file.
	if err := os.WriteFile(out+".new", library, 0o644); err != nil {
		return err
	}
	return os.Rename(out+".new", out)
}

// signalTable returns the library's bytes for each row: 32 bits of flags, and a string.
func signalTable(library []byte) ([][]byte, error) {
	file, err := elf.NewFile(bytes.NewReader(library))
	if err != nil {
		return nil, err
	}
	symbols, err := file.Symbols()
	if err != nil {
		return nil, err
	}
	const signals = 65
	rowSize := 3 * 4 * uint64(file.Class)
	for _, symbol := range symbols {
		if symbol.Name == "runtime.sigtable" && symbol.Size == signals*rowSize {
			section := file.Sections[symbol.Section]
			table := library[section.Offset+symbol.Value-section.Addr:][:symbol.Size]
			return slices.Collect(slices.Chunk(table, int(rowSize))), nil
		}
	}
	return nil, errors.New("this version of Go has no signal table of the known shape")
}
