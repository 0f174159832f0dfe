// Package commands is the GL commands, each a method of [Context] that bears its C name, such as glTexImage2D.
//
// [Context.Execute] decodes a batch of records into calls of those methods. A Context embeds its renderer and, through
// that, its model. It adds the state that only commands read, such as errors, display lists and attribute stacks.
//
// These always hold:
//
//   - A command checks all its arguments before it changes anything, so one that raises an error has no other effect.
//   - It then changes the model, sets the dirty bits, and asks the renderer for any work. It cannot reach the encoder.
//   - The share group's lock is held while a command runs.
//
// A file's prefix is its topic, such as buffer, texture or program. docs/architecture.md says how to add a command.
package commands
