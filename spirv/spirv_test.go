package spirv

import (
	"crypto/sha256"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/cache"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/google/go-cmp/cmp"
)

const fragment = `#version 460
layout(binding = 0) uniform sampler2D picture;
layout(location = 0) out vec4 color;
void main() { color = texture(picture, gl_FragCoord.xy); }
`

func TestCacheGivesTheSameModule(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	first, err := Compile(glsl.Fragment, fragment)
	if err != nil || first[0] != 0x07230203 {
		t.Fatalf("got no SPIR-V: %v", err)
	}
	key := keyOf(glsl.Fragment.String(), fragment)
	if diff := cmp.Diff(bytesOf(first), diskCache().Load(key)); diff != "" {
		t.Errorf("stored module: %s", diff)
	}
	diskCache().Store(key, bytesOf(first[:5]))
	second, _ := Compile(glsl.Fragment, fragment)
	if diff := cmp.Diff(first[:5], second); diff != "" {
		t.Errorf("the second module did not come from the cache: %s", diff)
	}
}

func TestModulesOfUnknownCompilersAreNotUsed(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	unversioned := cache.Key(sha256.Sum256(append([]byte{byte(glsl.Fragment)}, fragment...)))
	diskCache().Store(unversioned, []byte("left by release 0.1."))
	if words, err := Compile(glsl.Fragment, fragment); err != nil || words[0] != 0x07230203 {
		t.Errorf("got no fresh module: %v", err)
	}
}

func TestEachProgramIsWarmedOnce(t *testing.T) {
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	got := []bool{isFirstRun("/game"), isFirstRun("/game"), isFirstRun("/editor")}
	t.Setenv("GALVAN_CACHE", "0")
	got = append(got, isFirstRun("/game"))
	if diff := cmp.Diff([]bool{true, false, true, true}, got); diff != "" {
		t.Error(diff)
	}
}

func TestRefusalNamesItsCause(t *testing.T) {
	t.Setenv("GALVAN_CACHE", "0")
	_, err := Compile(glsl.Vertex, fragment)
	if err == nil || !strings.Contains(err.Error(), "gl_FragCoord") {
		t.Errorf("got %v, want an error about gl_FragCoord", err)
	}
}

func BenchmarkCompile(b *testing.B) {
	b.Setenv("GALVAN_CACHE", "0")
	for b.Loop() {
		if _, err := Compile(glsl.Fragment, fragment); err != nil {
			b.Fatal(err)
		}
	}
}
