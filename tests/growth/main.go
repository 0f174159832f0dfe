// Command growth shows how time and memory grow with the job. It runs each load at its usual size and at ten times that,
// each in a process of its own. An argument picks the loads whose name holds it.
package main

// #include <malloc.h>
import "C"

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"github.com/galvan-gl/galvan"
)

// A load is one kind of heavy use.
type load struct {
	name string
	size int
	// growth is by how much the job itself grows at ten times the size: 1 if the size should not matter.
	growth int
	// run gives the time of its measured part.
	run func(gl *galvan.Context, size int) time.Duration
}

// A cost is a load's time, and the resident memory that it leaves behind.
type cost struct{ milliseconds, megabytes float64 }

func main() {
	log.SetFlags(0)
	size := flag.Int("size", 0, "run only the load of exactly this name, at this size, and print its cost")
	settle := flag.Bool("settle", false, "with -size, wait for pools to be trimmed before measuring memory")
	flag.Parse()
	if *size > 0 {
		report(flag.Arg(0), *size, *settle)
		return
	}
	fmt.Printf("%-34s %9s %9s %9s %7s %7s %7s %7s\n", "load", "size", "ms", "ms at 10×", "times", "job", "MB", "MB at 10×")
	for _, l := range loads {
		if strings.Contains(l.name, flag.Arg(0)) {
			small, large := leastOfThree(l.name, l.size), leastOfThree(l.name, 10*l.size)
			fmt.Printf("%-34s %9d %9.2f %9.2f %7.1f %7d %7.0f %7.0f\n",
				l.name, l.size, small.milliseconds, large.milliseconds, large.milliseconds/small.milliseconds, l.growth, small.megabytes, large.megabytes)
		}
	}
}

// leastOfThree takes the memory from the first run.
func leastOfThree(name string, size int) cost {
	least := inOwnProcess(name, size, true)
	for range 2 {
		least.milliseconds = min(least.milliseconds, inOwnProcess(name, size, false).milliseconds)
	}
	return least
}

func inOwnProcess(name string, size int, settle bool) (c cost) {
	self, err := os.Executable()
	check(err)
	child := exec.Command(self, "-size", fmt.Sprint(size), fmt.Sprint("-settle=", settle), name)
	child.Env, child.Stderr = append(os.Environ(), "GALVAN_CACHE=0", "MESA_SHADER_CACHE_DISABLE=true", "XDG_RUNTIME_DIR="+os.TempDir()), os.Stderr
	output, err := child.Output()
	check(err)
	_, err = fmt.Sscan(string(output), &c.milliseconds, &c.megabytes)
	check(err)
	return c
}

func report(name string, size int, settle bool) {
	i := slices.IndexFunc(loads, func(l load) bool { return l.name == name })
	if i < 0 {
		log.Fatalf("there is no load called %q", name)
	}
	gl := open(galvan.Options{Width: 64, Height: 64})
	drawDot(gl)
	before := residentMegabytes(gl)
	took := loads[i].run(gl, size)
	if code := gl.GetError(); code != galvan.NO_ERROR {
		log.Fatalf("%s: %v", name, code)
	}
	// Galvan frees what has lain unused for two sweeps, which are half a second apart.
	for i := 0; settle && i < 2; i++ {
		gl.Clear(galvan.COLOR_BUFFER_BIT)
		gl.Finish()
		time.Sleep(510 * time.Millisecond)
	}
	fmt.Println(took.Seconds()*1000, max(residentMegabytes(gl)-before, 0))
}

// residentMegabytes leaves out what Go and the C library merely keep for reuse. A CPU driver's memory is the C library's.
func residentMegabytes(gl *galvan.Context) float64 {
	gl.Finish()
	debug.FreeOSMemory()
	C.malloc_trim(0)
	status, err := os.ReadFile("/proc/self/statm")
	var total, resident int
	_, scanErr := fmt.Sscan(string(status), &total, &resident)
	check(errors.Join(err, scanErr))
	return float64(resident*os.Getpagesize()) / (1 << 20)
}

func open(options galvan.Options) *galvan.Context {
	gl, err := galvan.NewContext(options)
	check(err)
	return gl
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// timed gives the time of some work, until the device is done with it.
func timed(gl *galvan.Context, work func()) time.Duration {
	gl.Finish()
	start := time.Now()
	work()
	gl.Finish()
	return time.Since(start)
}
