package tests

import (
	"testing"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

func TestTextures(t *testing.T) {
	rig.BuildCases(t, "texture_images.c", "texture_sampling.c").RunCases(t)
}
