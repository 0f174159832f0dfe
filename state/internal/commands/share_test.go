package commands

import (
	"slices"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/task"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/translate"
)

// The link here can end only when the other context has had the lock, so holding that would hang.
func TestAnotherContextRunsDuringALink(t *testing.T) {
	c := testContext(t, Options{})
	other := testContext(t, Options{Share: c})
	name := c.glCreateProgram()
	c.namedProgram(name).Linking = &model.PendingLink{Task: task.New(func() *translate.Program {
		other.Lock()
		defer other.Unlock()
		other.glDeleteProgram(name)
		return &translate.Program{}
	})}
	c.Lock()
	c.Dirty = 0
	c.glUseProgram(name)
	c.Unlock()
	wantError(t, c, gl.INVALID_VALUE)
	wantEqual(t, "what is dirty", c.Dirty, model.DirtyAll)
}

func TestAFenceIsSubmittedWhenSomeoneMayWaitForIt(t *testing.T) {
	c, _ := frameContext(t, 1, 1, 0)
	submissionsOf := func(commands func()) uint64 {
		before := c.Counters().Submits
		commands()
		return c.Counters().Submits - before
	}
	var fences []uintptr
	clearAndFence := func() {
		for range 3 {
			c.glClear(gl.COLOR_BUFFER_BIT)
			fences = append(fences, c.glFenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0))
		}
	}
	wantEqual(t, "submissions of a lone context", submissionsOf(clearAndFence), 0)
	wantEqual(t, "submissions for a poll", submissionsOf(func() { c.glClientWaitSync(fences[0], 0, 0) }), 1)
	clearAndFence()
	other := testContext(t, Options{Share: c})
	wantEqual(t, "another context's wait for an unflushed fence", other.glClientWaitSync(fences[3], 0, 1000), gl.TIMEOUT_EXPIRED)
	wantEqual(t, "submissions of a sharing context", submissionsOf(clearAndFence), 3)
	for _, fence := range fences {
		if got := other.glClientWaitSync(fence, 0, 60e9); !slices.Contains([]gl.Enum{gl.ALREADY_SIGNALED, gl.CONDITION_SATISFIED}, got) {
			t.Errorf("waiting for fence %d gave %v", fence, got)
		}
	}
}
