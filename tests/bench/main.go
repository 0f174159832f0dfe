// Bench times the scenes of scenes/glbench.c on Galvan and on Zink in turn, over the same Vulkan driver, and checks
// that their pictures agree. Run it from the module's root, as "make bench" does.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"slices"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

var scenes = []string{
	"uniforms", "states", "stream", "subroutine-switch", "subroutine-shade", "immediate", "lists", "questions", "own-stack",
	"client-arrays", "maps", "compile", "startup",
}

// drawing are the scenes whose time is the Vulkan driver's.
var drawing = []string{"subroutine-shade", "compile"}

func main() {
	log.SetFlags(0)
	runs := flag.Int("runs", 5, "how many times each driver runs each scene")
	instant := flag.Bool("instant", false, "run no batch on the device, which leaves each driver's own time and no picture")
	flag.Usage = func() {
		log.Printf("usage: bench [flags] [scene...]\nThe scenes are %v.", scenes)
		flag.PrintDefaults()
	}
	flag.Parse()
	if flag.NArg() > 0 {
		scenes = flag.Args()
	} else if *instant {
		scenes = slices.DeleteFunc(scenes, func(scene string) bool { return slices.Contains(drawing, scene) })
	}
	if err := run(max(*runs, 1), *instant); err != nil {
		log.Fatal(err)
	}
}

func run(runs int, instant bool) (err error) {
	scratch, err := os.MkdirTemp("", "galvan-bench-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	server, err := rig.StartServerWithGLX()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, server.Stop()) }()
	b, err := newBench(scratch, server.Display, instant)
	if err != nil {
		return err
	}
	fmt.Printf("%-18s %9s %9s %7s %10s %8s\n", "scene", "Galvan s", "Zink s", "x Zink", "Galvan MB", "Zink MB")
	logSum := 0.0
	for _, scene := range scenes {
		rounds, err := b.rounds(scene, runs)
		if err != nil {
			return fmt.Errorf("%s: %w", scene, err)
		}
		speed := median(rounds, func(r round) float64 { return r.zink.seconds / r.galvan.seconds })
		fmt.Printf("%-18s %9.3f %9.3f %7.2f %10.0f %8.0f\n", scene,
			median(rounds, func(r round) float64 { return r.galvan.seconds }), median(rounds, func(r round) float64 { return r.zink.seconds }), speed,
			median(rounds, func(r round) float64 { return r.galvan.megabytes }), median(rounds, func(r round) float64 { return r.zink.megabytes }))
		logSum += math.Log(speed)
	}
	fmt.Printf("geometric mean: %.2f times Zink's speed\n", math.Exp(logSum/float64(len(scenes))))
	return nil
}

func median(rounds []round, of func(round) float64) float64 {
	values := make([]float64, len(rounds))
	for i, r := range rounds {
		values[i] = of(r)
	}
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}
