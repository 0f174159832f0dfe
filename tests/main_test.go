package tests

import (
	"testing"

	"github.com/galvan-gl/galvan/tests/internal/rig"
)

func TestMain(m *testing.M) { rig.Main(m) }
