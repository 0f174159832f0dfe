// Package icd is a small device API over the installed Vulkan driver.
//
// A [Device] makes resources, and an [Encoder] records work on them. The
// encoder retains its state as OpenGL does, so a caller sets only what changed;
// passes, barriers, pipelines and descriptor sets never show.
//
// # Threads
//
// A Device's methods may be called from any goroutine. An Encoder belongs to
// one goroutine at a time. Encoders that share a resource take turns with it,
// and see each other's work once it has been flushed.
//
// # Lifetime
//
// Release may be called while the device still uses a resource, or while it is
// bound: its memory returns when the last batch that refers to it has run, and
// a binding of it then reads as empty.
//
// # Orientation
//
// Row 0 of an image is its bottom, and windings are as seen with y upwards.
// Only [Encoder.Present] flips.
//
// # Unusual choices
//
// Every image is in its home layout between command buffers, so encoders need
// not agree on layouts, and uploads can move ahead of a pass. docs/passes.md has
// the rules for barriers and layouts.
//
// The enumerations have Vulkan's numeric values, so that they convert for free.
package icd
