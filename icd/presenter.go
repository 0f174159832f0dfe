package icd

import "sync"

// A presenter is a goroutine that waits for a CPU driver to draw a frame, and shows it on a [Screen].
// The application records the next one meanwhile.
type presenter struct {
	jobs chan presentJob
	busy sync.Mutex // held from the handing over of a job until it is done
}

type presentJob struct {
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
		s.showOnScreen(job)
		s.presenter.busy.Unlock()
		s.device.background.RUnlock()
	}
}

// Wait returns once the last picture has been handed to the window system. Any goroutine may call it.
func (s *Swapchain) Wait() {
	s.presenter.busy.Lock()
	defer s.presenter.busy.Unlock()
}
