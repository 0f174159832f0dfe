// Package galvan is OpenGL 4.6 on Vulkan, for Go programs.
//
//	gl, err := galvan.NewContext(galvan.Options{Width: 64, Height: 64})
//	if err != nil {
//		return err
//	}
//	defer gl.Close()
//	gl.ClearColor(0, 1, 0, 1)
//	gl.Clear(galvan.COLOR_BUFFER_BIT)
//	picture := gl.Image()
//
// # Contexts
//
// A [Context] needs no display and is tied to no thread. One goroutine at a time may use it, and different
// contexts run in parallel. It draws into an image of its own, into a [Window], or into a Vulkan renderer's image.
//
// # Commands
//
// Every command of OpenGL is a method with its C name less the gl, and every enum a constant less the GL_.
// The OpenGL reference pages describe them. The arguments are C's, with these changes:
//
//   - An array is a slice, and its count is left out: gl.GenTextures(names), gl.Uniform3fv(location, values).
//   - Text is a string, and a query of text returns one: gl.GetShaderInfoLog(shader).
//   - A void pointer is [Data], made by [Slice], [Offset] or [Zeros]: gl.BufferData(target, galvan.Slice(vertices), usage).
//   - Mapping a buffer returns a slice.
//
// # Errors
//
// Commands fail as OpenGL's do: they change nothing, and [Context.GetError] tells. A slice that is too short gives
// INVALID_OPERATION, never an overrun. With [Options.Logger], each error is also logged with its cause.
//
// Code that is written for github.com/go-gl/gl runs on a context through the package gogl.
package galvan
