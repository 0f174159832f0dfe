package task

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestWorkRunsOnce(t *testing.T) {
	for _, background := range []bool{false, true} {
		runs := 0
		task := New(func() int { runs++; return 7 })
		if task.Done() {
			t.Error("done before it started")
		}
		if background {
			task.Start()
		}
		if diff := cmp.Diff([]int{7, 7}, []int{task.Wait(), task.Wait()}); diff != "" || runs != 1 || !task.Done() {
			t.Errorf("background %v: %d runs, done %v\n%s", background, runs, task.Done(), diff)
		}
	}
}

func TestPanicReachesTheWaiter(t *testing.T) {
	started := make(chan struct{})
	task := New(func() int { close(started); panic("broken") })
	task.Start()
	<-started
	defer func() {
		if cause := fmt.Sprint(recover()); !strings.HasPrefix(cause, "broken") {
			t.Errorf("Wait panicked with %q", cause)
		}
	}()
	task.Wait()
}
