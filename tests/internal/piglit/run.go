package piglit

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"time"
)

// Status is how a test ended.
type Status string

// The statuses. Warn is piglit's pass with a doubt, and does not count as one here.
const (
	Pass    Status = "pass"
	Skip    Status = "skip"
	Warn    Status = "warn"
	Fail    Status = "fail"
	Crash   Status = "crash"
	Timeout Status = "timeout"
)

// Statuses lists every status, the best first.
var Statuses = []Status{Pass, Skip, Warn, Fail, Crash, Timeout}

// Result is the outcome of a test.
type Result struct {
	Test
	Status   Status
	Duration time.Duration
	// Output is the start and the end of what a test that did not pass printed.
	Output string
}

// Run runs the test in a folder of its own. It fails only if that cannot be made or the context ends.
func (t Test) Run(ctx context.Context, environment []string, limit time.Duration) (result Result, err error) {
	folder, err := os.MkdirTemp("", "galvan-piglit-")
	if err != nil {
		return Result{}, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()

	deadline, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	var output transcript
	command := exec.CommandContext(deadline, t.Command[0], t.Command[1:]...)
	command.Dir, command.Env = folder, slices.Concat(environment, t.Env)
	command.Stdout, command.Stderr = &output, &output
	// Some tests fork, so a time-out ends the whole group.
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	command.Cancel = func() error { return syscall.Kill(-command.Process.Pid, syscall.SIGKILL) }
	command.WaitDelay = time.Second

	start := time.Now()
	failure := command.Run()
	result = Result{Test: t, Duration: time.Since(start), Output: output.String()}
	switch {
	case errors.Is(failure, fs.ErrNotExist): // the profiles name programs that a build may leave out
		result.Status, result.Output = Skip, failure.Error()
	case deadline.Err() != nil:
		result.Status = Timeout
	case command.ProcessState == nil:
		return result, failure
	default:
		result.Status = statusOf(result.Output, command.ProcessState.ExitCode())
	}
	if result.Status == Pass {
		result.Output = ""
	}
	return result, ctx.Err()
}

var reportedResult = regexp.MustCompile(`PIGLIT: \{"result": "(\w+)"`)

// statusOf judges a finished test. The exit code is -1 after a signal.
func statusOf(output string, exitCode int) Status {
	reports := reportedResult.FindAllStringSubmatch(output, -1)
	switch {
	case exitCode < 0, reports == nil && exitCode > 1:
		return Crash
	case reports == nil, strings.Contains(output, "Validation Error"):
		return Fail
	}
	status := Status(reports[len(reports)-1][1])
	if !slices.Contains(Statuses, status) || status == Pass && exitCode != 0 {
		return Fail
	}
	return status
}

// transcriptPart is how much of each end of its output a test keeps. Some print a line for each wrong pixel.
const transcriptPart = 1 << 20

type transcript struct{ start, end []byte }

func (t *transcript) Write(data []byte) (int, error) {
	room := min(len(data), transcriptPart-len(t.start))
	t.start, t.end = append(t.start, data[:room]...), append(t.end, data[room:]...)
	if len(t.end) > 2*transcriptPart {
		t.end = slices.Delete(t.end, 0, len(t.end)-transcriptPart)
	}
	return len(data), nil
}

func (t *transcript) String() string { return string(t.start) + string(t.end) }
