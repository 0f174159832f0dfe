package state

import (
	"fmt"
	"os"
)

// logLine tells the person who runs the program something that no GL error can.
func logLine(text string) {
	fmt.Fprintln(os.Stderr, "galvan: "+text)
}
