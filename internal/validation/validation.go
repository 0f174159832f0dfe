// Package validation turns the Vulkan validation layer on for the tests of the Go import, and fails them when it objects.
//
// The layer's messages name no context, so they are kept for the whole process, and go to the test that ends next.
package validation

import (
	"strings"
	"sync"
	"testing"

	"github.com/galvan-gl/galvan/internal/bridge"
)

var kept struct {
	sync.Mutex
	messages []string
	// excused, if set, is a part of the messages that the running test knows to be false.
	excused string
}

// Enable turns the layer on for the contexts that are made from now on.
func Enable() {
	bridge.Validate = func(message string) {
		kept.Lock()
		defer kept.Unlock()
		if kept.excused == "" || !strings.Contains(message, kept.excused) {
			kept.messages = append(kept.messages, message)
		}
	}
}

// Excuse drops the messages that contain a text, until the test ends.
func Excuse(t testing.TB, text string) {
	set := func(text string) {
		kept.Lock()
		defer kept.Unlock()
		kept.excused = text
	}
	set(text)
	t.Cleanup(func() { set("") })
}

// Objected reports whether there are messages for the next report.
func Objected() bool {
	kept.Lock()
	defer kept.Unlock()
	return len(kept.messages) > 0
}

// Report fails the test with the first few messages since the last report.
func Report(t testing.TB) {
	kept.Lock()
	defer kept.Unlock()
	for _, message := range kept.messages[:min(len(kept.messages), 3)] {
		t.Errorf("validation: %s", message)
	}
	kept.messages = nil
}
