package icd

import (
	"maps"
	"sync"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// All of a device's encoders share its Vulkan samplers, since Vulkan limits their number for the whole device.

const (
	// leastSamplers is how many Vulkan promises.
	leastSamplers = 4000
	// keptSamplers is the number from which each new one takes the place of an idle one.
	keptSamplers = 2048
	// evictionTries bounds the search for an idle one.
	evictionTries = 64
	// maxKnownSamplers bounds the descriptions that are remembered.
	maxKnownSamplers = 2 * leastSamplers
)

// Sampler says how a texture is read. It needs no release.
type Sampler struct {
	desc SamplerDesc
	// natives are under the lock of the device's samplers. Those that it lacks are nil.
	natives [samplerForms]*nativeSampler
}

// A samplerForm is what the texture's format rules out.
type samplerForm uint8

const (
	unfiltered samplerForm = 1 << iota
	uncompared
	samplerForms
)

type nativeSampler struct {
	tracker
	handle vk.Sampler
	place  **nativeSampler // in its Sampler
	recent bool            // it was used since eviction last passed it
}

type samplerSet struct {
	sync.Mutex
	known map[SamplerDesc]*Sampler
	made  []*nativeSampler
	hand  int // where in made the search for an idle one goes on
}

// Sampler finds or makes a sampler.
func (d *Device) Sampler(desc SamplerDesc) *Sampler {
	if desc.Wrap[0] != ClampToBorder && desc.Wrap[1] != ClampToBorder && desc.Wrap[2] != ClampToBorder {
		desc.Border, desc.IntegerBorder = [4]uint32{}, false
	}
	set := &d.samplers
	set.Lock()
	defer set.Unlock()
	s := set.known[desc]
	if s == nil {
		if set.known == nil || len(set.known) >= maxKnownSamplers {
			set.forgetUnused()
		}
		s = &Sampler{desc: desc}
		set.known[desc] = s
	}
	return s
}

// forgetUnused makes a new map, since a description with a NaN cannot be deleted from one.
func (set *samplerSet) forgetUnused() {
	set.known = maps.Collect(func(keep func(SamplerDesc, *Sampler) bool) {
		for desc, s := range set.known {
			if s.natives != [samplerForms]*nativeSampler{} {
				keep(desc, s)
			}
		}
	})
}

// samplerHandle gives a sampler that suits the view and lasts for the batch, or 0 on failure. Either argument may be nil.
func (e *Encoder) samplerHandle(s *Sampler, v *View) vk.Sampler {
	d := e.device
	if s == nil {
		s = d.Sampler(SamplerDesc{})
	}
	form := d.samplerFormFor(s, v)
	d.samplers.Lock()
	defer d.samplers.Unlock()
	if s.natives[form] == nil && !e.ok(e.makeSampler(s, form)) {
		return 0
	}
	native := s.natives[form]
	native.recent = true
	e.hold(&native.tracker)
	return native.handle
}

func (d *Device) samplerFormFor(s *Sampler, v *View) (form samplerForm) {
	if v == nil {
		return form
	}
	compared := s.desc.Compared && v.desc.Aspect == AspectDepth
	if s.desc.Compared && !compared {
		form |= uncompared
	}
	if v.desc.Aspect == AspectStencil || !compared && !d.Supports(v.desc.Format, UsageFiltered) {
		form |= unfiltered
	}
	return form
}

func (e *Encoder) makeSampler(s *Sampler, form samplerForm) error {
	d, set := e.device, &e.device.samplers
	if !d.evictSamplers(evictionTries) {
		e.batch.draws = maxBatchDraws // so that the batch ends soon, and its samplers become idle
	}
	if len(set.made) >= leastSamplers {
		d.waitQuietly(d.queue.submitted.Load(), forever)
		if !d.evictSamplers(2 * len(set.made)) {
			return ErrOutOfMemory
		}
	}
	native, info := &nativeSampler{place: &s.natives[form]}, d.samplerInfo(s.desc, form)
	err := d.check(d.vk.CreateSampler(d.handle, &info, &native.handle), "making a sampler")
	if err == nil {
		s.natives[form], set.made = native, append(set.made, native)
	}
	return err
}

// evictSamplers destroys idle samplers while there are too many, and spares once each that was used lately.
// It reports false if there are too many and it found none.
func (d *Device) evictSamplers(tries int) bool {
	set := &d.samplers
	before := len(set.made)
	if before < keptSamplers {
		return true
	}
	for completed := d.poll(); tries > 0 && len(set.made) >= keptSamplers; tries-- {
		set.hand = (set.hand + 1) % len(set.made)
		native, last := set.made[set.hand], len(set.made)-1
		if update(&native.recent, false) || native.pending.Load() > 0 || native.lastUse.Load() > completed {
			continue
		}
		d.vk.DestroySampler(d.handle, native.handle)
		*native.place = nil
		set.made[set.hand], set.made[last] = set.made[last], nil
		set.made = set.made[:last]
	}
	return len(set.made) < before
}

func (d *Device) destroySamplers() {
	for _, native := range d.samplers.made {
		d.vk.DestroySampler(d.handle, native.handle)
	}
	d.samplers.known, d.samplers.made = nil, nil
}
