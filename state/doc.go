// Package state is OpenGL as the specification describes it: contexts, objects and errors.
//
// A [Context] takes GL calls as encoded batches, through [Context.Execute], and draws into a [Drawable]. This package
// is only the face that window systems and the Go import see. The work is done in three layers beneath it:
//
//	commands   checks each call, changes the model, and asks for drawing; it cannot reach the encoder
//	render     turns valid state into work for the device; it cannot raise a GL error
//	model      GL's data: objects, state, limits and dirty bits
//
// The other internal packages are algorithms that know nothing of contexts.
package state
