package main

// #include <stdlib.h>
// #include "request.h"
import "C"

import (
	"errors"
	"math"
	"runtime/cgo"
	"time"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/heap"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state"
)

type context struct {
	*state.Context
	draw *surface
	// messages wait for the front, which calls the program's callback once the request is over.
	messages []C.struct_debug_message
}

func contextOf(c *C.struct_core_context) *context {
	if c == nil || c.handle == 0 {
		return nil
	}
	return lookUp[*context](c.handle)
}

func createContext(out, share *C.struct_core_context) status {
	d := openDevice(out.options.device)
	if d == nil {
		return C.NO_DEVICE
	}
	options := state.Options{
		Version:           state.Version(out.options.version),
		Core:              bool(out.options.core),
		ForwardCompatible: bool(out.options.forward_compatible),
		Debug:             bool(out.options.debug),
		Robust:            bool(out.options.robust),
		LoseOnReset:       bool(out.options.lose_on_reset),
		NoError:           bool(out.options.no_error),
		KeepOnRelease:     bool(out.options.keep_on_release),
	}
	if share != nil {
		options.Share = contextOf(share).Context
	}
	created, err := state.NewContext(d.Device, options)
	if errors.Is(err, state.ErrVersion) {
		return C.NO_SUCH_VERSION
	} else if err != nil {
		logLine(err.Error())
		return C.OUT_OF_MEMORY
	}
	c := &context{Context: created}
	c.SetDebugHandler(c.queueMessage)
	out.handle, out.version = C.uintptr_t(cgo.NewHandle(c)), C.int(c.Version())
	c.report(&out.report)
	return C.DONE
}

func destroyContext(handle *C.struct_core_context) {
	c := contextOf(handle)
	cgo.Handle(handle.handle).Delete()
	c.SetDebugHandler(nil)
	c.Close()
	heap.Shrink() // there may be no later call
}

func (c *context) bind(draw, read *surface) {
	c.draw = draw
	if draw == nil {
		c.Bind(nil, nil)
	} else {
		c.Bind(draw.Drawable, read.Drawable)
	}
}

func (c *context) queueMessage(callback state.DebugCallback, m state.DebugMessage) bool {
	if callback.Function == 0 {
		return false
	}
	c.messages = append(c.messages, C.struct_debug_message{
		callback: C.uintptr_t(callback.Function), user_data: C.uintptr_t(callback.UserData),
		source: C.uint32_t(m.Source), _type: C.uint32_t(m.Type), id: C.uint32_t(m.ID), severity: C.uint32_t(m.Severity),
		text: C.CString(m.Text),
	})
	return true
}

func (c *context) execute(batch []uint64, question int, out *C.struct_report) {
	var o wire.Outlook
	out.result = C.uint64_t(c.Serve(batch, question, &o))
	out.disturbed, out.inside_begin, out.lost = false, C.bool(o.InsideBegin), C.bool(o.Lost)
	out.lifetime, out.values = C.enum_lifetime(o.Lifetime), C.uint32_t(o.Values)
	out.turns, out.turn = C.uintptr_t(o.Turns), C.uint32_t(o.Turn)
	for i, name := range o.NextSyncs {
		out.next_syncs[i] = C.uint32_t(name)
	}
	for i := range o.Buffers {
		b := &o.Buffers[i]
		if b.Name == 0 {
			out.buffers[i].name = 0
			continue
		}
		out.buffers[i] = C.struct_followed_buffer{
			target: C.uint32_t(b.Target), name: C.uint32_t(b.Name), bound: C.bool(b.Bound), mapped: C.bool(b.Mapped),
			access: C.uint32_t(b.Access), memory: C.uintptr_t(b.Memory), size: C.intptr_t(b.Size),
		}
	}
}

func (c *context) report(out *C.struct_report) {
	arrays, indices := c.ClientMemory()
	out.client_arrays, out.client_indices = C.bool(arrays), C.bool(indices)
	out.synchronous = C.bool(c.Synchronous())
	out.error_pending = C.bool(c.ErrorPending())
	out.front_changed = C.bool(c.draw != nil && c.draw.FrontChanged())

	last := &out.messages
	for *last != nil {
		last = &(*last).next
	}
	for _, message := range c.messages {
		*last = (*C.struct_debug_message)(C.calloc(1, C.sizeof_struct_debug_message))
		**last = message
		last = &(*last).next
	}
	c.messages = c.messages[:0]
}

func serveFence(r *C.struct_request, c *context) status {
	switch r.operation {
	case C.CREATE_FENCE:
		r.fence = C.uintptr_t(cgo.NewHandle(c.Fence()))
	case C.DESTROY_FENCE:
		cgo.Handle(r.fence).Delete()
	case C.WAIT_FOR_FENCE:
		if !lookUp[icd.Fence](r.fence).Wait(time.Duration(min(uint64(r.nanoseconds), math.MaxInt64))) {
			return C.TIMED_OUT
		}
	}
	return C.DONE
}
