package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/galvan-gl/galvan/tests/internal/piglit"
	"github.com/galvan-gl/galvan/tests/internal/rig"
)

// runAll runs tests side by side, and tells done of each result in turn. It returns the results that there
// are, even when it is interrupted.
func runAll(ctx context.Context, tests []piglit.Test, o options, done func(piglit.Result)) ([]piglit.Result, error) {
	libraries, err := filepath.Abs(o.libraries)
	if err != nil {
		return nil, err
	}
	if _, err := os.Stat(filepath.Join(libraries, "libGL.so.1")); err != nil {
		return nil, fmt.Errorf(`%w; run "make" first`, err)
	}
	scratch, err := os.MkdirTemp("", "galvan-conformance-")
	if err != nil {
		return nil, err
	}
	pending, finished := make(chan piglit.Test, len(tests)), make(chan piglit.Result)
	for _, test := range tests {
		pending <- test
	}
	close(pending)

	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	var workers sync.WaitGroup
	for range max(o.jobs, 1) {
		workers.Add(1)
		go func() {
			defer workers.Done()
			setting := rig.Setting{Libraries: libraries, Scratch: scratch, Validate: o.validate}
			if err := work(ctx, setting, o, pending, finished); err != nil {
				cancel(err)
			}
		}()
	}
	go func() {
		workers.Wait()
		close(finished)
	}()
	var results []piglit.Result
	for result := range finished {
		done(result)
		result.Output = ""
		results = append(results, result)
	}
	slices.SortFunc(results, func(a, b piglit.Result) int { return strings.Compare(a.Name, b.Name) })
	return results, errors.Join(context.Cause(ctx), os.RemoveAll(scratch))
}

// work runs tests on an X server of its own, where no other test's window can cover theirs.
func work(ctx context.Context, setting rig.Setting, o options, pending <-chan piglit.Test, finished chan<- piglit.Result) (err error) {
	server, err := rig.StartServer()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, server.Stop()) }()
	setting.Display = server.Display
	environment := setting.Environment()
	for test := range pending {
		result, err := test.Run(ctx, environment, o.limit)
		if err != nil {
			return err
		}
		finished <- result
	}
	return nil
}
