// Conformance runs piglit on Galvan's libraries and holds the results against expected.txt. It exits with
// status 1 if a test fails unexpectedly, or if all the tests of a line in that list pass.
//
//	make conformance
//	make conformance ARGS='-sets legacy -match fbo -validate'
package main

import (
	"context"
	_ "embed"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/galvan-gl/galvan/tests/internal/piglit"
)

//go:embed expected.txt
var expectedText string

type options struct {
	libraries, sets, match string
	log, replay            string
	every, jobs            int
	limit                  time.Duration
	validate               bool
}

func main() {
	var o options
	flag.StringVar(&o.libraries, "libraries", "build/lib", "the `folder` of Galvan's libraries")
	flag.StringVar(&o.sets, "sets", strings.Join(piglit.OpenGLSets, ","), "the `sets` to run; there are also es and extensions")
	flag.StringVar(&o.match, "match", "", "run only tests whose names match this `regexp`")
	flag.IntVar(&o.every, "every", 1, "run only every `n`th test")
	flag.IntVar(&o.jobs, "jobs", runtime.NumCPU(), "how many tests run at once")
	flag.DurationVar(&o.limit, "timeout", time.Minute, "how long one test may take")
	flag.BoolVar(&o.validate, "validate", false, "fail a test that the Vulkan validation layer objects to")
	flag.StringVar(&o.log, "log", "", "write each test's status, seconds and name to this `file`")
	flag.StringVar(&o.replay, "replay", "", "run nothing, and judge the results in this log `file`")
	flag.Parse()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := check(ctx, o)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "conformance:", err)
		os.Exit(1)
	}
}

func check(ctx context.Context, o options) error {
	expected, err := piglit.ParseExpectations(expectedText)
	if err != nil {
		return fmt.Errorf("expected.txt: %w", err)
	}
	suite, err := piglit.Load()
	if err != nil {
		return err
	}
	chosen, err := choose(suite, o)
	if err != nil {
		return err
	}
	var results []piglit.Result
	if o.replay != "" {
		results, err = readLog(o.replay, chosen)
	} else {
		meter := newProgress(len(chosen), expected)
		results, err = runAll(ctx, chosen, o, meter.add)
		meter.erase()
	}
	if o.log != "" {
		err = errors.Join(err, writeLog(o.log, results))
	}
	text, asExpected := report(suite, results, expected)
	if fmt.Print(text); !asExpected {
		err = errors.Join(err, errors.New("the results differ from tests/conformance/expected.txt"))
	}
	return err
}

func choose(suite []piglit.Test, o options) (chosen []piglit.Test, err error) {
	match, err := regexp.Compile(o.match)
	if err != nil {
		return nil, err
	}
	sets, matched := strings.Split(o.sets, ","), 0
	for _, set := range sets {
		if !slices.ContainsFunc(suite, func(t piglit.Test) bool { return t.Set == set }) {
			return nil, fmt.Errorf("there is no set called %q", set)
		}
	}
	for _, test := range suite {
		if slices.Contains(sets, test.Set) && match.MatchString(test.Name) {
			if matched%max(o.every, 1) == 0 {
				chosen = append(chosen, test)
			}
			matched++
		}
	}
	if chosen == nil {
		return nil, fmt.Errorf("no test matches %q", o.match)
	}
	return chosen, nil
}
