package commands

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/generate/registry"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func readRegistry(t *testing.T) *registry.Registry {
	t.Helper()
	r, err := registry.Read("/usr/share/khronos-api/gl.xml")
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestEveryAdvertisedCommandIsImplemented(t *testing.T) {
	c := testContext(t, Options{})
	wantEqual(t, "the version", c.API.Version, 46)
	implemented := map[string]bool{}
	for op := wire.FirstCommand; op < wire.Opcodes; op++ {
		implemented[op.Command().Name] = decoders[op] != nil
	}
	var missing []string
	for _, command := range readRegistry(t).Commands {
		if (command.Version != 0 || slices.ContainsFunc(command.Extensions, c.hasExtension)) && !implemented[command.Name] {
			missing = append(missing, command.Name)
		}
	}
	wantEqual(t, "missing commands", missing, nil)
}

func TestEveryStateNameIsAnswered(t *testing.T) {
	c := testContext(t, Options{})
	d, err := NewDrawable(c.Device, model.DrawableConfig{}, 1, 1)
	if err != nil {
		t.Fatal(err)
	}
	defer d.Close()
	c.Bind(d, d)
	list, err := os.ReadFile("testdata/state_names.txt")
	if err != nil {
		t.Fatal(err)
	}
	values := map[string]gl.Enum{}
	for _, e := range readRegistry(t).Enums {
		values[e.Name] = gl.Enum(e.Value)
	}
	var unanswered []string
	for line := range strings.Lines(string(list)) {
		if name, indexed := strings.CutSuffix(strings.TrimSpace(line), " indexed"); indexed {
			c.getIndexed(values[name], 0)
		} else if line[0] != '#' {
			c.get(values[name])
		}
		if c.glGetError() != gl.NO_ERROR {
			unanswered = append(unanswered, strings.TrimSpace(line))
		}
	}
	wantEqual(t, "unanswered names", unanswered, nil)
}
