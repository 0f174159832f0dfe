// Package goimport checks the whole product through the Go import: random calls, sharing contexts, and their soaks.
package goimport

import (
	"fmt"
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/galvan-gl/galvan"
	"github.com/galvan-gl/galvan/internal/validation"
)

func TestMain(m *testing.M) {
	if err := os.Setenv("GALVAN_CACHE", "0"); err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
	validation.Enable()
	m.Run()
}

func open(t testing.TB, options galvan.Options) *galvan.Context {
	t.Helper()
	gl, err := galvan.NewContext(options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		gl.Close()
		validation.Report(t)
	})
	return gl
}

func want[T any](t testing.TB, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}
