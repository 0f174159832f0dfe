//go:build soak

package tests

import "testing"

func TestSoakFrames(t *testing.T)   { endure(t, "frames", 100_000) }
func TestSoakContexts(t *testing.T) { endure(t, "contexts", 1000) }
