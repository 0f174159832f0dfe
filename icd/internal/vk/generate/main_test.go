package main

import (
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestGeneratedFilesAreFresh(t *testing.T) {
	const registry = "/usr/share/vulkan/registry/vk.xml"
	if r, err := readRegistry(registry, nil); err != nil || r.commands["vkCmdBindShadersEXT"].Params != nil {
		t.Skip("needs the registry that the files came from, Vulkan 1.3.239's")
	}
	files, err := generate(registry)
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range files {
		got, err := os.ReadFile("../" + name)
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(string(want), string(got)); diff != "" {
			t.Errorf("%s is stale; run go generate (-want +got):\n%s", name, diff)
		}
	}
}
