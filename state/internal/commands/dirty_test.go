package commands

import (
	"fmt"
	"strings"
	"testing"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// stateChanges each alter what a draw gives the device, starting from the state that busyContext sets.
var stateChanges = map[string]func(c *Context){
	"glDepthFunc":     func(c *Context) { c.glDepthFunc(gl.GREATER) },
	"glDepthMask":     func(c *Context) { c.glDepthMask(false) },
	"glDepthRange":    func(c *Context) { c.glDepthRange(0.25, 0.5) },
	"glStencilFunc":   func(c *Context) { c.glStencilFunc(gl.EQUAL, 1, 3) },
	"glStencilMask":   func(c *Context) { c.glStencilMask(5) },
	"glStencilOp":     func(c *Context) { c.glStencilOp(gl.INCR, gl.DECR, gl.INVERT) },
	"glSampleMaski":   func(c *Context) { c.glSampleMaski(0, 1) },
	"glBlendFunc":     func(c *Context) { c.glBlendFunc(gl.SRC_ALPHA, gl.ONE) },
	"glBlendEquation": func(c *Context) { c.glBlendEquation(gl.FUNC_SUBTRACT) },
	"glBlendColor":    func(c *Context) { c.glBlendColor(1, 0, 1, 0) },
	"glColorMask":     func(c *Context) { c.glColorMask(true, false, true, false) },
	"glCullFace":      func(c *Context) { c.glCullFace(gl.FRONT) },
	"glFrontFace":     func(c *Context) { c.glFrontFace(gl.CW) },
	"glPolygonOffset": func(c *Context) { c.glPolygonOffset(1, 2) },
	"glViewport":      func(c *Context) { c.glViewport(1, 1, 2, 2) },
	"glScissor":       func(c *Context) { c.glScissor(1, 1, 2, 2) },
	"glAlphaFunc":     func(c *Context) { c.glAlphaFunc(gl.LESS, 0.5) },
	"glTranslatef":    func(c *Context) { c.glTranslatef(1, 2, 3) },
	"glDisable":       func(c *Context) { c.glDisable(gl.DEPTH_TEST) },
	"glTexParameteri": func(c *Context) { c.glTexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.MIRRORED_REPEAT) },
	"glBindSampler": func(c *Context) {
		samplers := make([]gl.Name, 1)
		c.glGenSamplers(1, samplers)
		c.glSamplerParameteri(samplers[0], gl.TEXTURE_WRAP_S, gl.MIRRORED_REPEAT)
		drawRectangle(c) // so that only the binding comes between two draws
		c.glBindSampler(0, samplers[0])
	},
}

// busyContext has drawn once, with the tests and units enabled that stateChanges are about.
func busyContext(t *testing.T) *Context {
	c, _ := frameContext(t, 4, 4, 4)
	for _, capability := range []gl.Enum{gl.DEPTH_TEST, gl.STENCIL_TEST, gl.SAMPLE_MASK, gl.BLEND, gl.CULL_FACE,
		gl.POLYGON_OFFSET_FILL, gl.SCISSOR_TEST, gl.ALPHA_TEST, gl.TEXTURE_2D} {
		c.glEnable(capability)
	}
	c.glBlendFunc(gl.CONSTANT_COLOR, gl.ONE)
	c.glTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, model.Pointer{})
	drawRectangle(c)
	return c
}

func drawRectangle(c *Context) {
	c.rect(-1, -1, 1, 1)
	c.flushWaiting()
}

// selfCheckFails draws, and reports whether the self-check found a dirty bit missing.
func selfCheckFails(c *Context) (fails bool) {
	defer func() {
		if cause := recover(); cause != nil {
			if fails = strings.Contains(fmt.Sprint(cause), "a dirty bit is missing"); !fails {
				panic(cause)
			}
		}
	}()
	drawRectangle(c)
	return false
}

func TestEachChangeOfStateSetsItsDirtyBit(t *testing.T) {
	for name, change := range stateChanges {
		t.Run(name, func(t *testing.T) {
			c := busyContext(t)
			change(c)
			wantEqual(t, "the self-check fails", selfCheckFails(c), false)
		})
	}
}

func TestTheSelfCheckFindsAForgottenDirtyBit(t *testing.T) {
	for name, change := range stateChanges {
		t.Run(name, func(t *testing.T) {
			c := busyContext(t)
			change(c)
			c.Dirty = 0
			wantEqual(t, "the self-check fails", selfCheckFails(c), true)
		})
	}
}
