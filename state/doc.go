// Package state is OpenGL as the specification describes it: contexts, objects and errors.
//
// Calls arrive as encoded batches through [Context.Execute]. Each GL command is an unexported method that
// bears its C name, so searching for "glTexImage2D" finds it. A command checks all of its arguments before it
// changes anything. Setters only mark what they changed as dirty; a draw passes the dirty parts to the device.
//
// Section numbers in comments are those of the OpenGL 4.6 compatibility profile specification.
package state
