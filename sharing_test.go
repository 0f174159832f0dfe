package galvan

import (
	"fmt"
	"slices"
	"sync"
	"testing"
)

// Each step lets go of the share group's lock, and the race detector watches what the others do meanwhile.
func TestSlowWorkOfSharedContextsRunsInParallel(t *testing.T) {
	const side = 256
	first := open(t, Options{})
	texels := slices.Repeat([]byte{0, 255, 0}, side*side)
	shared := texturedProgram(first, 0)
	mipmap := []uint32{0}
	first.GenTextures(mipmap)
	first.BindTexture(TEXTURE_2D, mipmap[0])
	first.TexParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, NEAREST)
	for level := range int32(9) { // in separate stores, which the first draw gathers
		first.TexImage2D(TEXTURE_2D, 8-level, RGBA8, 1<<level, 1<<level, 0, RGB, UNSIGNED_BYTE, Slice(texels))
	}
	first.Flush()
	var workers sync.WaitGroup
	for worker := range 4 {
		gl := open(t, Options{Width: side, Height: side, Share: first})
		workers.Add(1)
		go func() {
			defer workers.Done()
			for round := range 3 {
				gl.BindTexture(TEXTURE_2D, mipmap[0])
				gl.UseProgram(shared)
				gl.Rectf(-1, -1, 1, 1)
				want(t, "the shared program's pixel", gl.Image().At(1, 1), green)
				loadAndDraw(gl, texels, side, 1+3*worker+round)
				want(t, "the own program's pixel", gl.Image().At(1, 1), green)
			}
			want(t, "the error", gl.GetError(), NO_ERROR)
		}()
	}
	workers.Wait()
}

func texturedProgram(gl *Context, number int) uint32 {
	source := fmt.Sprintf("uniform sampler2D t; void main() { gl_FragColor = texture2D(t, vec2(%d)); }", number)
	return gl.CreateShaderProgramv(FRAGMENT_SHADER, []string{source})
}

func loadAndDraw(gl *Context, texels []byte, side int32, number int) {
	texture, buffer, program := []uint32{0}, []uint32{0}, texturedProgram(gl, number)
	gl.CreateTextures(TEXTURE_2D, texture)
	gl.TextureStorage2D(texture[0], 1, RGBA16F, side, side)
	gl.TextureSubImage2D(texture[0], 0, 0, 0, side, side, RGB, UNSIGNED_BYTE, Slice(texels))
	gl.CreateBuffers(buffer)
	gl.NamedBufferData(buffer[0], Slice(make([]byte, 1<<20)), STATIC_DRAW)
	gl.BindTexture(TEXTURE_2D, texture[0])
	gl.UseProgram(program)
	gl.Clear(COLOR_BUFFER_BIT)
	gl.Rectf(-1, -1, 1, 1)
	gl.Finish()
	gl.DeleteTextures(texture)
	gl.DeleteBuffers(buffer)
	gl.DeleteProgram(program)
}
