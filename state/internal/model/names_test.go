package model

import (
	"math/rand/v2"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/google/go-cmp/cmp"
)

func TestNamesAreTheLowestUnusedAndNeverTaken(t *testing.T) {
	var names Names[int]
	random, used := rand.New(rand.NewPCG(14, 1)), map[gl.Name]bool{}
	for range 5000 {
		switch name := gl.Name(1 + random.IntN(300)); random.IntN(8) {
		case 0, 1:
			lowest := gl.Name(1)
			for used[lowest] {
				lowest++
			}
			if diff := cmp.Diff(lowest, names.Reserve()); diff != "" {
				t.Fatal(diff)
			}
			used[lowest] = true
		case 2:
			names.Set(name, nil)
			used[name] = true
		case 3:
			count := 1 + random.IntN(3)
			first := names.ReserveRange(count)
			for name := first; int(name-first) < count; name++ {
				if used[name] || !names.Used(name) {
					t.Fatalf("the range of %d from %d is wrong at %d", count, first, name)
				}
				used[name] = true
			}
		default:
			names.Remove(name)
			delete(used, name)
		}
	}
	if len(names.freed) > 300 {
		t.Errorf("%d names are listed as freed", len(names.freed))
	}
}
