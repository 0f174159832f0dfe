package state

import (
	"fmt"
	"os"
	"sync"
)

// logsErrors reports whether GL errors and debug messages also go to standard error.
var logsErrors = sync.OnceValue(func() bool {
	setting := os.Getenv("GALVAN_LOG")
	return setting != "" && setting != "0"
})

// logLine tells the person who runs the program something that no GL error can.
func logLine(text string) {
	fmt.Fprintln(os.Stderr, "galvan: "+text)
}
