// Package render turns valid GL state into work for the device.
//
// A [Renderer] embeds a context's model, and has the only [icd.Encoder]. [Renderer.PrepareDraw] sends it the parts of the
// state that are dirty. An [Executable] is a combination of shader stages, lowered for one variant of the state.
// What Vulkan lacks is emulated here: quads, bitmaps, texture borders and the like.
//
// These always hold:
//
//   - Arguments have been checked. Work that still cannot be done is skipped, and [Renderer.Err] says why.
//   - The renderer fills objects with storage, but changes a context's GL state only inside a [model.Override].
//   - A draw that needs no new shader or storage allocates nothing.
//
// A file's prefix is its topic: draw, shader, texture, framebuffer, pixels or xfb (transform feedback).
package render
