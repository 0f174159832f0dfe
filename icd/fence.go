package icd

import (
	"sync/atomic"
	"syscall"
	"time"
)

// Fence marks a point in the device's work. It needs no release, and any goroutine may use it.
// Once it has been flushed, work that any encoder flushes later runs after it.
type Fence struct {
	device  *Device
	serial  serial
	promise *promise // stands for the serial of a deferred fence
}

// A promise is the serial of a batch that may not have been submitted.
type promise struct {
	serial atomic.Uint64
	kept   atomic.Bool
}

// Fence flushes and marks the end of the work so far.
func (e *Encoder) Fence() Fence {
	e.Flush()
	return Fence{device: e.device, serial: e.lastSerial}
}

// DeferredFence is Fence without the flush, so the pass stays open. The fence is reached with the rest of its batch.
func (e *Encoder) DeferredFence() Fence {
	b := e.batch
	if b.empty() && !e.pass.open {
		return e.Fence()
	}
	if b.promise == nil {
		b.promise = &promise{}
	}
	return Fence{device: e.device, promise: b.promise}
}

// FlushTo flushes if the fence is a deferred one of the encoder's that needs it.
func (e *Encoder) FlushTo(f Fence) {
	if f.promise != nil && f.promise == e.batch.promise {
		e.Flush()
	}
}

// keepPromise follows a flush.
func (e *Encoder) keepPromise() {
	if p := e.batch.promise; p != nil {
		p.serial.Store(e.lastSerial)
		p.kept.Store(true)
		e.batch.promise = nil
	}
}

// Wait reports whether the point was reached within the timeout; 0 polls. A lost device has reached every point.
func (f Fence) Wait(timeout time.Duration) bool {
	if f.promise == nil {
		return f.device == nil || f.device.wait(f.serial, timeout)
	}
	// Only another encoder finds the promise not yet kept. It polls, since a timer would start Go's poller,
	// whose descriptors the program may close.
	for start := time.Now(); !f.promise.kept.Load() && !f.device.Lost(); {
		if time.Since(start) >= timeout {
			return false
		}
		_ = syscall.Nanosleep(&syscall.Timespec{Nsec: 200_000}, nil)
	}
	return f.device.wait(f.promise.serial.Load(), timeout)
}
