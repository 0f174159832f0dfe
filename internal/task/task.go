// Package task runs work on another goroutine, unless whoever needs the result gets to it first.
package task

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"sync/atomic"
)

// A Task computes one value, once.
type Task[T any] struct {
	claimed atomic.Bool
	done    chan struct{}
	work    func() T
	result  T
	// failure is the work's panic. On a goroutine of its own it would end the host program.
	failure error
}

// New returns a task that has not started.
func New[T any](work func() T) *Task[T] { return &Task[T]{work: work, done: make(chan struct{})} }

// Processors is how many processors Galvan uses at most. Each costs the host two threads.
func Processors() int { return min(runtime.NumCPU(), 8) }

// workers bounds the tasks that run in the background, and leaves a processor to the host.
var workers = make(chan struct{}, max(1, Processors()-1))

// Start lets the task run in the background.
func (t *Task[T]) Start() {
	go func() {
		workers <- struct{}{}
		defer func() { <-workers }()
		if t.claim() {
			t.run()
		}
	}()
}

// Go runs work in the background that nothing waits for, and that can be done without. A panic only ends the work.
func Go(work func()) {
	New(func() struct{} {
		work()
		return struct{}{}
	}).Start()
}

func (t *Task[T]) claim() bool { return t.claimed.CompareAndSwap(false, true) }

func (t *Task[T]) run() {
	defer func() {
		if cause := recover(); cause != nil {
			t.failure = fmt.Errorf("%v\n%s", cause, debug.Stack())
		}
		t.work = nil
		close(t.done)
	}()
	t.result = t.work()
}

// Done reports whether Wait would return at once.
func (t *Task[T]) Done() bool {
	select {
	case <-t.done:
		return true
	default:
		return false
	}
}

// Wait returns the result, and does the work itself if nothing else has begun it. If the work panicked, so does Wait.
func (t *Task[T]) Wait() T {
	if t.claim() {
		t.run()
	}
	<-t.done
	if t.failure != nil {
		panic(t.failure)
	}
	return t.result
}
