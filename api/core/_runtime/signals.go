// This file stands in for the runtime's sigtab_linux_generic.go when the core is built.
//
// As shipped, a Go library takes over SIGPIPE and SIGURG, adds SA_ONSTACK to the program's other handlers, and
// unblocks SIGCHLD and SIGPROF on its own threads, where a program that uses sigwait would lose them. Go does
// nothing at all about a signal whose row has no flags.

package runtime

// Only the signals by which a fault in Go code becomes a panic have a row.
var sigtable = [_NSIG]sigTabT{
	_SIGBUS:  {flags: _SigPanic | _SigUnblock, name: "SIGBUS"},
	_SIGFPE:  {flags: _SigPanic | _SigUnblock, name: "SIGFPE"},
	_SIGSEGV: {flags: _SigPanic | _SigUnblock, name: "SIGSEGV"},
}
