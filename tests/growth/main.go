// Command growth shows how time and memory grow with the job. It runs each load at its usual size and at ten times that,
// each in a process of its own. An argument picks the loads whose name holds it.
package main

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
	flag.Parse()
	if *size > 0 {
		report(flag.Arg(0), *size)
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

func leastOfThree(name string, size int) cost {
	least := inOwnProcess(name, size)
	for range 2 {
		c := inOwnProcess(name, size)
		least = cost{min(least.milliseconds, c.milliseconds), min(least.megabytes, c.megabytes)}
	}
	return least
}

func inOwnProcess(name string, size int) (c cost) {
	self, err := os.Executable()
	check(err)
	child := exec.Command(self, "-size", fmt.Sprint(size), name)
	child.Env, child.Stderr = append(os.Environ(), "GALVAN_CACHE=0", "MESA_SHADER_CACHE_DISABLE=true", "XDG_RUNTIME_DIR="+os.TempDir()), os.Stderr
	output, err := child.Output()
	check(err)
	_, err = fmt.Sscan(string(output), &c.milliseconds, &c.megabytes)
	check(err)
	return c
}

func report(name string, size int) {
	i := slices.IndexFunc(loads, func(l load) bool { return l.name == name })
	if i < 0 {
		log.Fatalf("there is no load called %q", name)
	}
	gl := open(galvan.Options{Width: 64, Height: 64})
	drawDot(gl)
	before := settledMegabytes(gl)
	took := loads[i].run(gl, size)
	if code := gl.GetError(); code != galvan.NO_ERROR {
		log.Fatalf("%s: %v", name, code)
	}
	fmt.Println(took.Seconds()*1000, max(settledMegabytes(gl)-before, 0))
}

// settledMegabytes gives the resident memory after some quiet frames, in which Galvan trims its pools.
func settledMegabytes(gl *galvan.Context) float64 {
	for range 3 {
		gl.Clear(galvan.COLOR_BUFFER_BIT)
		gl.Finish()
		time.Sleep(510 * time.Millisecond)
	}
	gl.Finish()
	debug.FreeOSMemory()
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
