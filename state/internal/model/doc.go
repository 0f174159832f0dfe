// Package model is GL's data: the state of a context, its objects and its limits.
//
// A [Context] holds the state, in one struct for each table of the specification's chapter 23. Objects such as [Buffer],
// [Texture] and [Program] belong to a [ShareGroup]. [API] says which version and profile the context has.
//
// These always hold:
//
//   - Whoever changes state sets its [Dirty] bits.
//   - An object is counted: each binding and attachment holds a reference, which [Assign] and [Release] keep right.
//   - Shared objects are used only under the group's lock.
//   - Nothing here raises a GL error or records work for the device, though objects hold its buffers and images.
//
// Numbers in brackets, here and in the layers above, are sections of the OpenGL 4.6 compatibility specification.
package model
