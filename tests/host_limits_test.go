package tests

import (
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

// limitedHost keeps to two of the driver's threads, so that what it needs does not depend on the machine.
func limitedHost(t *testing.T) rig.Command {
	client := rig.Build(t, "host_limits.c", "-lEGL", "-pthread")
	client.Env = []string{"LP_NUM_THREADS=2", rig.StrictDevice(t, "harsh")}
	return client
}

func TestHostThatIsShortOfSomething(t *testing.T) {
	client := limitedHost(t)
	// The first amount of each is too little, and the last is enough.
	for _, shortage := range []struct {
		resource, cause string
		amounts         []int
	}{
		{"space", "address space", []int{100, 500, 700, 800, 900, 1000, 1200, 1500}},
		{"memory", "MiB of memory", []int{50, 300, 450, 550, 650, 1000}},
		{"descriptors", "file descriptors", []int{0, 1, 2, 3, 4, 5, 8}},
		{"threads", "threads", []int{0, 4, 8, 12, 16, 17, 24, 40}},
	} {
		for i, amount := range shortage.amounts {
			client.Args = []string{shortage.resource, strconv.Itoa(amount)}
			output := client.Run(t)
			cause, rest, _ := strings.Cut(output, "\n")
			refused := strings.HasPrefix(cause, "galvan: ") && strings.Contains(cause, shortage.cause) && rest == "refused\n"
			mayDraw, mayRefuse := i > 0, i < len(shortage.amounts)-1
			if drew := output == "drew\n"; drew && !mayDraw || !drew && (!refused || !mayRefuse) {
				t.Errorf("with %d of %s:\n%s", amount, shortage.resource, output)
			}
		}
	}
}

func TestHostThatRunsOutOfAddressSpace(t *testing.T) {
	client := limitedHost(t)
	for _, pace := range []string{"gradual", "sudden"} {
		client.Args = []string{pace, "0"}
		if diff := cmp.Diff("galvan: the context is lost: the process is out of memory or address space\nlost\n", client.Run(t)); diff != "" {
			t.Errorf("%s:\n%s", pace, diff)
		}
	}
}
