package main

import (
	"fmt"
	"os"
	"strings"
	"time"

	"github.com/galvan-gl/galvan/tests/internal/piglit"
)

// progress shows how far a run has come, and each unexpected failure as it happens.
type progress struct {
	expected                piglit.Expectations
	total, done, unexpected int
	start, shown            time.Time
	// terminal keeps the count on one line, where a log gets a new one now and then.
	terminal bool
}

func newProgress(total int, expected piglit.Expectations) *progress {
	info, err := os.Stdout.Stat()
	now := time.Now()
	return &progress{expected: expected, total: total, start: now, shown: now, terminal: err == nil && info.Mode()&os.ModeCharDevice != 0}
}

func (p *progress) add(r piglit.Result) {
	p.done++
	p.erase()
	if !p.expected.Allows(r) {
		p.unexpected++
		fmt.Printf("%s: %s\n%s", r.Status, r.Name, excerpt(r))
	}
	left := time.Since(p.start) / time.Duration(p.done) * time.Duration(p.total-p.done)
	count := fmt.Sprintf("%d of %d tests, %d unexpected, about %v left", p.done, p.total, p.unexpected, left.Round(time.Second))
	if p.terminal {
		fmt.Print(count)
	} else if time.Since(p.shown) > 15*time.Second {
		fmt.Println(count)
		p.shown = time.Now()
	}
}

func (p *progress) erase() {
	if p.terminal {
		fmt.Print("\r\x1b[K")
	}
}

// excerpt gives a test's command and the first lines that it printed.
func excerpt(r piglit.Result) string {
	const shown = 8
	lines := strings.SplitN(strings.TrimSpace(r.Output), "\n", shown+1)
	if len(lines) > shown {
		lines[shown] = "…"
	}
	return "    $ " + strings.Join(r.Command, " ") + "\n    " + strings.Join(lines, "\n    ") + "\n"
}
