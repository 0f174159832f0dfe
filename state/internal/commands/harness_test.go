package commands

import (
	"errors"
	"fmt"
	"os"
	"sync"
	"testing"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/google/go-cmp/cmp"
)

// objections holds the validation layer's messages until a test's context closes.
var objections struct {
	sync.Mutex
	messages []string
}

var testDevice = sync.OnceValues(func() (*icd.Device, error) { return openValidated(icd.Options{}) })

func openValidated(options icd.Options) (*icd.Device, error) {
	options.Validate = func(message string) {
		objections.Lock()
		defer objections.Unlock()
		objections.messages = append(objections.messages, message)
	}
	return icd.Open(options)
}

// ownDevice opens a device for one test.
func ownDevice(t testing.TB, options icd.Options) *icd.Device {
	t.Helper()
	device, err := openValidated(options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(device.Close)
	return device
}

func TestMain(m *testing.M) {
	if err := errors.Join(os.Setenv("GALVAN_CACHE", "0"), os.Setenv("GALVAN_SELF_CHECK", "1")); err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
	m.Run()
	if device, err := testDevice(); err == nil {
		device.Close()
	}
}

// testContext returns a context on the real device. The test fails if it leaves a GL error, or if validation objects.
func testContext(t testing.TB, options Options) *Context {
	t.Helper()
	device, err := testDevice()
	if err != nil {
		t.Fatal(err)
	}
	return contextOn(t, device, options)
}

// contextWithout is testContext on a device that lacks rows of the feature table.
func contextWithout(t testing.TB, features ...string) *Context {
	t.Helper()
	return contextOn(t, ownDevice(t, icd.Options{Disable: features}), Options{})
}

func contextOn(t testing.TB, device *icd.Device, options Options) *Context {
	t.Helper()
	c, err := NewContext(device, options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		wantError(t, c, gl.NO_ERROR)
		c.Close()
		objections.Lock()
		defer objections.Unlock()
		for _, message := range objections.messages {
			t.Errorf("validation: %s", message)
		}
		objections.messages = nil
	})
	return c
}

func wantError(t testing.TB, c *Context, want gl.Enum) {
	t.Helper()
	if got := c.glGetError(); got != want {
		t.Errorf("glGetError is %v, want %v", got, want)
	}
}

func wantEqual[T any](t testing.TB, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

var lastPinned []byte

// pinned is pointerTo for data that might otherwise lie on the stack, which moves. It lasts until the next call.
func pinned(data []byte) model.Pointer {
	lastPinned = data
	return pointerTo(data)
}

// withAndWithout runs a test on the whole device, and again on one that lacks rows of the feature table.
func withAndWithout(t *testing.T, features []string, test func(t *testing.T, c *Context)) {
	t.Run("with", func(t *testing.T) { test(t, testContext(t, Options{})) })
	t.Run("without", func(t *testing.T) { test(t, contextWithout(t, features...)) })
}
