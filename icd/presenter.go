package icd

import (
	"sync"

	"github.com/galvan-gl/galvan/icd/internal/vk"
)

// A presenter is a goroutine that waits for a CPU driver to draw a frame, and
// sends it. The application records the next one meanwhile.
type presenter struct {
	jobs   chan presentJob
	busy   sync.Mutex // held from the handing over of a job until it is done
	result vk.Result
}

// A presentJob is an image of the Vulkan swapchain, or else a picture for a canvas.
type presentJob struct {
	index uint32

	picture *Image
	drawn   serial
	canvas  []byte
}

func (s *Swapchain) presentLater(job presentJob) {
	p := &s.presenter
	if p.jobs == nil {
		p.jobs = make(chan presentJob, 1)
		go s.servePresents(p.jobs)
	}
	s.device.background.RLock()
	p.busy.Lock()
	p.jobs <- job
}

func (s *Swapchain) servePresents(jobs <-chan presentJob) {
	for job := range jobs {
		if job.picture != nil {
			s.showOnScreen(job)
		} else {
			s.presenter.result = s.present(job.index)
		}
		s.presenter.busy.Unlock()
		s.device.background.RUnlock()
	}
}

// Wait returns once the last picture has been handed to the window system. Any goroutine may call it.
func (s *Swapchain) Wait() { s.presenter.await(false) }

// await gives the result of the last present, and forgets it if asked.
func (p *presenter) await(forget bool) vk.Result {
	p.busy.Lock()
	defer p.busy.Unlock()
	result := p.result
	if forget {
		p.result = vk.Success
	}
	return result
}
