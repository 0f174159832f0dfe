package tests

import (
	"fmt"
	"strconv"
	"testing"
	"time"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

type holdings struct{ residentKB, heapKB, threads, descriptors int }

// endure checks that a process holds no more at the end than after a quarter of the turns, but for what comes and goes:
// Go's heap swings between collections, and its runtime adds a thread now and then.
func endure(t *testing.T, what string, turns int) {
	client := rig.Build(t, "endurance.c", "-lEGL")
	client.Args = []string{what, strconv.Itoa(turns / 20)}
	client.Run(t)

	// The validation layer holds memory of its own.
	client.Args, client.Env, client.TimeLimit = []string{what, strconv.Itoa(turns)}, []string{"VK_INSTANCE_LAYERS="}, time.Hour
	var early, late holdings
	output := client.Run(t)
	if _, err := fmt.Sscan(output, &early.residentKB, &early.heapKB, &early.threads, &early.descriptors,
		&late.residentKB, &late.heapKB, &late.threads, &late.descriptors); err != nil {
		t.Fatalf("%v:\n%s", err, output)
	}
	t.Logf("after %d %s: %+v; after %d: %+v", turns/4, what, early, turns, late)
	if late.residentKB > early.residentKB+12<<10 || late.heapKB > early.heapKB+2<<10 ||
		late.threads > early.threads+3 || late.descriptors > early.descriptors {
		t.Error("the process grew")
	}
}

func TestFramesLeaveNothingBehind(t *testing.T)   { endure(t, "frames", 2000) }
func TestContextsLeaveNothingBehind(t *testing.T) { endure(t, "contexts", 60) }
