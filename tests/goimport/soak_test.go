//go:build soak

package goimport

import (
	"fmt"
	"testing"
)

func TestSoakRandomCallsDoNoHarm(t *testing.T) {
	for seed := range uint64(200) {
		t.Run(fmt.Sprint(100+seed), func(t *testing.T) { makeRandomCalls(t, 100+seed, 20000) })
	}
}

func TestSoakSharingContexts(t *testing.T) { loadAndDrawTogether(t, 300) }
