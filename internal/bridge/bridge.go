// Package bridge lets package gogl and the tests into a galvan.Context without making the way in public.
package bridge

import "github.com/galvan-gl/galvan/state"

// Validate, if a test sets it, turns the Vulkan validation layer on for new contexts, and is given its messages.
var Validate func(message string)

// Link is the way in.
type Link struct {
	// Execute runs records and returns the last one's result.
	Execute func(batch []uint64) uint64
	// CallForeign, if set, gives a debug message to the C function that glDebugMessageCallback was given.
	CallForeign func(state.DebugCallback, state.DebugMessage)
}

// Holder is embedded by a context. It promotes nothing that another package can use.
type Holder struct{ link Link }

func (h *Holder) held() *Link { return &h.link }

// Of returns the link of whatever embeds a Holder.
func Of(holder interface{ held() *Link }) *Link { return holder.held() }
