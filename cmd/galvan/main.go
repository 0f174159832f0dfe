// Galvan runs OpenGL programs on Vulkan, describes the machine's devices, and translates GLSL to SPIR-V.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
)

const usage = `Galvan is OpenGL on Vulkan.

  galvan run [flags] PROGRAM [ARGUMENT...]     run a program on Galvan
  galvan info                                  list the Vulkan devices and the OpenGL that each gives
  galvan translate [flags] FILE... -o OUT.spv  translate GLSL, subroutines included, to SPIR-V

"galvan COMMAND --help" lists a command's flags.
`

// An exitStatus ends the command when the user has already been told why.
type exitStatus int

const (
	failed  exitStatus = 1
	misused exitStatus = 2
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// A console is where a command's results and complaints go.
type console struct{ out, err io.Writer }

// Nothing can be done about a terminal that takes no output, so these drop the error.
func (c console) print(format string, arguments ...any) {
	_, _ = fmt.Fprintf(c.out, format, arguments...)
}
func (c console) complain(format string, arguments ...any) {
	_, _ = fmt.Fprintf(c.err, format, arguments...)
}

func main() { os.Exit(execute(os.Args[1:], console{os.Stdout, os.Stderr})) }

func execute(arguments []string, c console) int {
	if len(arguments) == 0 {
		c.complain(usage)
		return int(misused)
	}
	var err error
	switch arguments[0] {
	case "run":
		err = run(arguments[1:], c)
	case "info":
		err = info(arguments[1:], c)
	case "translate":
		err = translateFiles(arguments[1:], c)
	case "help", "-h", "-help", "--help":
		c.print(usage)
	default:
		c.complain("galvan: there is no command %q\n\n%s", arguments[0], usage)
		err = misused
	}
	var status exitStatus
	switch {
	case err == nil || errors.Is(err, flag.ErrHelp):
	case !errors.As(err, &status):
		c.complain("galvan: %v\n", err)
		status = failed
	}
	return int(status)
}

func newFlags(synopsis string, c console) *flag.FlagSet {
	flags := flag.NewFlagSet("galvan", flag.ContinueOnError)
	flags.SetOutput(c.err)
	flags.Usage = func() {
		c.complain("usage: galvan %s\n", synopsis)
		flags.PrintDefaults()
	}
	return flags
}

func parse(flags *flag.FlagSet, arguments []string) error {
	err := flags.Parse(arguments)
	if err != nil && !errors.Is(err, flag.ErrHelp) {
		return misused
	}
	return err
}
