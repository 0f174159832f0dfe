package render

import (
	"slices"

	"github.com/galvan-gl/galvan/icd"
)

// A Vulkan buffer costs more than the vertices of a small display list, and programs make such lists by the thousand.
// So small data shares pages. It keeps its bytes on the host, and goes to a page when it is first drawn. A page that is
// mostly dead is freed, and what lived in it moves to another when it is next drawn.

const (
	pageSize = 64 << 10
	// largestPaged is the size from which a buffer of its own costs data less than a copy on the host.
	largestPaged = 2 << 10
	// pageAlignment suits every attribute and index.
	pageAlignment = 16
)

// A page is a buffer that holds constant data.
type page struct {
	// buffer is nil once the page is freed.
	buffer *icd.Buffer
	// Of the bytes that are used, so many are live.
	used, live int
	// holders counts the renderers that draw from the page, and its share group while that fills it.
	holders int
}

func (p *page) freeIfSparse() {
	if p.buffer != nil && p.holders == 0 && p.live <= p.used/4 {
		p.buffer.Release()
		p.buffer = nil
	}
}

// holdPage replaces the page that a holder has. Either may be nil.
func holdPage(held **page, p *page) {
	old := *held
	if old == p {
		return
	}
	if *held = p; p != nil {
		p.holders++
	}
	if old != nil {
		old.holders--
		old.freeIfSparse()
	}
}

// residentData is bytes that never change, and their place on the device.
type residentData struct {
	// host is nil for large data, which has a page to itself.
	host         []byte
	page         *page
	offset, size int
}

// newResidentData copies data, and reports whether it could.
func (r *Renderer) newResidentData(data []byte) (residentData, bool) {
	if len(data) <= largestPaged {
		return residentData{host: slices.Clone(data), size: len(data)}, true
	}
	buffer, err := r.Device.NewBuffer(len(data), icd.DeviceMemory)
	if !r.ok(err) {
		return residentData{}, false
	}
	r.encoder.WriteBuffer(buffer, 0, data)
	return residentData{page: &page{buffer: buffer, used: len(data), live: len(data)}, size: len(data)}, true
}

func (d *residentData) release() {
	if p := d.page; p != nil {
		p.live -= d.size
		p.freeIfSparse()
	}
	*d = residentData{}
}

// residentRange gives the data on the device, and makes held keep its page. The range is empty on failure.
func (r *Renderer) residentRange(d *residentData, held **page) icd.BufferRange {
	if (d.page == nil || d.page.buffer == nil) && !r.placeInPage(d) {
		return icd.BufferRange{}
	}
	holdPage(held, d.page)
	return icd.BufferRange{Buffer: d.page.buffer, Offset: d.offset, Size: d.size}
}

func (r *Renderer) placeInPage(d *residentData) bool {
	if d.size == 0 {
		return false
	}
	open := &r.Caches.openPage
	if *open == nil || (*open).used+d.size > pageSize {
		// The host writes such memory in place, so other contexts can draw from it before this one flushes.
		buffer, err := r.Device.NewBuffer(pageSize, icd.HostMemory)
		if !r.ok(err) {
			return false
		}
		holdPage(open, &page{buffer: buffer})
	}
	p := *open
	d.page, d.offset = p, p.used
	p.used += (d.size + pageAlignment - 1) &^ (pageAlignment - 1)
	p.live += d.size
	r.encoder.WriteBuffer(p.buffer, d.offset, d.host)
	return true
}

// drawnPages are those of a renderer's last draw of resident vertices. Holding them keeps them through the draw, in
// which other contexts may run.
type drawnPages struct{ vertices, indices *page }

func (p *drawnPages) release() {
	holdPage(&p.vertices, nil)
	holdPage(&p.indices, nil)
}
