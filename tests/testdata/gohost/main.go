// Gohost is a program with a Go runtime of its own, which must go on working beside Galvan's.
package main

// #cgo CFLAGS: -I${SRCDIR}/../../clients
// #cgo LDFLAGS: -lEGL -lGL
// #include "offscreen.h"
import "C"

import (
	"fmt"
	"runtime"
)

var nowhere *int

func fault() {
	defer func() {
		if recover() != nil {
			fmt.Println("recovered")
		}
	}()
	*nowhere++
}

func main() {
	runtime.LockOSThread()
	C.open_offscreen()
	C.check_scene(0)
	fault()

	// Only a signal can stop this goroutine for a collection.
	go func() {
		for {
		}
	}()
	for blue := range 5 {
		C.check_scene(C.int(blue))
		runtime.GC()
	}
	fmt.Println("done")
}
