package tests

import (
	"fmt"
	"strconv"
	"testing"
	"time"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

type holdings struct{ residentKB, heapKB, threads, descriptors int }

func holdingsOf(t *testing.T, client rig.Command) (early, late holdings) {
	output := client.Run(t)
	if _, err := fmt.Sscan(output, &early.residentKB, &early.heapKB, &early.threads, &early.descriptors,
		&late.residentKB, &late.heapKB, &late.threads, &late.descriptors); err != nil {
		t.Fatalf("%v:\n%s", err, output)
	}
	return early, late
}

// endure checks that a process holds no more at the end than after a quarter of the turns, but for what comes and goes:
// Go's heap swings between collections, and its runtime adds a thread now and then.
func endure(t *testing.T, what string, turns int) {
	client := rig.Build(t, "endurance.c", "-lEGL")
	client.Args = []string{what, strconv.Itoa(turns / 20)}
	client.Run(t)

	// The validation layer holds memory of its own.
	client.Args, client.Env, client.TimeLimit = []string{what, strconv.Itoa(turns)}, []string{"VK_INSTANCE_LAYERS="}, time.Hour
	early, late := holdingsOf(t, client)
	t.Logf("after %d %s: %+v; after %d: %+v", turns/4, what, early, turns, late)
	if late.residentKB > early.residentKB+12<<10 || late.heapKB > early.heapKB+2<<10 ||
		late.threads > early.threads+3 || late.descriptors > early.descriptors {
		t.Error("the process grew")
	}
}

func TestFramesLeaveNothingBehind(t *testing.T)   { endure(t, "frames", 2000) }
func TestContextsLeaveNothingBehind(t *testing.T) { endure(t, "contexts", 60) }

func TestABurstLeavesLittleBehind(t *testing.T) {
	client := rig.Build(t, "endurance.c", "-lEGL")
	client.Args, client.Env, client.TimeLimit = []string{"burst", "2000000"}, []string{"VK_INSTANCE_LAYERS="}, 2*time.Minute
	if before, after := holdingsOf(t, client); after.residentKB > before.residentKB+24<<10 {
		t.Errorf("the process grew from %+v to %+v", before, after)
	}
}
