package goimport

import (
	"fmt"
	"image/color"
	"slices"
	"sync"
	"testing"

	"github.com/galvan-gl/galvan"
)

// "make test" also runs this under the race detector.
func TestSlowWorkOfSharedContextsRunsInParallel(t *testing.T) { loadAndDrawTogether(t, 3) }

var green color.Color = color.NRGBA{0, 255, 0, 255}

// loadAndDrawTogether has sharing contexts take the steps that let go of the group's lock, all at once.
func loadAndDrawTogether(t *testing.T, rounds int) {
	const side = 256
	first := open(t, galvan.Options{})
	texels := slices.Repeat([]byte{0, 255, 0}, side*side)
	shared := texturedProgram(first, 0)
	mipmap := []uint32{0}
	first.GenTextures(mipmap)
	first.BindTexture(galvan.TEXTURE_2D, mipmap[0])
	first.TexParameteri(galvan.TEXTURE_2D, galvan.TEXTURE_MIN_FILTER, galvan.NEAREST)
	for level := range int32(9) { // in separate stores, which the first draw gathers
		first.TexImage2D(galvan.TEXTURE_2D, 8-level, galvan.RGBA8, 1<<level, 1<<level, 0, galvan.RGB, galvan.UNSIGNED_BYTE, galvan.Slice(texels))
	}
	first.Flush()
	var workers sync.WaitGroup
	for worker := range 4 {
		gl := open(t, galvan.Options{Width: side, Height: side, Share: first})
		workers.Add(1)
		go func() {
			defer workers.Done()
			for round := range rounds {
				gl.BindTexture(galvan.TEXTURE_2D, mipmap[0])
				gl.UseProgram(shared)
				gl.Rectf(-1, -1, 1, 1)
				want(t, "the shared program's pixel", gl.Image().At(1, 1), green)
				loadAndDraw(gl, texels, side, 1+rounds*worker+round)
				want(t, "the own program's pixel", gl.Image().At(1, 1), green)
			}
			want(t, "the error", gl.GetError(), galvan.NO_ERROR)
		}()
	}
	workers.Wait()
}

func texturedProgram(gl *galvan.Context, number int) uint32 {
	source := fmt.Sprintf("uniform sampler2D t; void main() { gl_FragColor = texture2D(t, vec2(%d)); }", number)
	return gl.CreateShaderProgramv(galvan.FRAGMENT_SHADER, []string{source})
}

func loadAndDraw(gl *galvan.Context, texels []byte, side int32, number int) {
	texture, buffer, program := []uint32{0}, []uint32{0}, texturedProgram(gl, number)
	gl.CreateTextures(galvan.TEXTURE_2D, texture)
	gl.TextureStorage2D(texture[0], 1, galvan.RGBA16F, side, side)
	gl.TextureSubImage2D(texture[0], 0, 0, 0, side, side, galvan.RGB, galvan.UNSIGNED_BYTE, galvan.Slice(texels))
	gl.CreateBuffers(buffer)
	gl.NamedBufferData(buffer[0], galvan.Slice(make([]byte, 1<<20)), galvan.STATIC_DRAW)
	gl.BindTexture(galvan.TEXTURE_2D, texture[0])
	gl.UseProgram(program)
	gl.Clear(galvan.COLOR_BUFFER_BIT)
	gl.Rectf(-1, -1, 1, 1)
	gl.Finish()
	gl.DeleteTextures(texture)
	gl.DeleteBuffers(buffer)
	gl.DeleteProgram(program)
}
