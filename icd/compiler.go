package icd

import (
	"crypto/sha256"
	"encoding/binary"
	"sync"
	"sync/atomic"
	"unsafe"

	"github.com/galvan-gl/galvan/icd/internal/vk"
	"github.com/galvan-gl/galvan/internal/cache"
	"github.com/galvan-gl/galvan/internal/task"
)

// compilers is how a device runs its driver's shader compiler, and keeps what that made.
type compilers struct {
	// spare is set if compiling in the background takes nothing from drawing, so that it may be done in vain.
	spare bool

	disk cache.Cache
	// emptyBytes is the size of a driver's cache that holds nothing. Once a compile has left one so, none is used.
	emptyBytes uintptr
	useless    atomic.Bool
}

// cacheHeaderBytes is the size of VkPipelineCacheHeaderVersionOne.
const cacheHeaderBytes = 32

func (d *Device) openCompilers() {
	c := &d.compilers
	c.spare = d.info.Kind != CPU
	c.disk, c.emptyBytes = cache.Named("pipelines-1", 512<<20), cacheHeaderBytes
}

func (c *compilers) keepsPipelines() bool { return c.disk.Folder != "" && !c.useless.Load() }

// inBackground keeps the program alive until work has run on another goroutine.
func (p *Program) inBackground(work func()) {
	d := p.device
	p.pending.Add(1)
	d.background.RLock()
	task.Go(func() {
		defer d.background.RUnlock()
		defer p.pending.Add(-1)
		if !d.winding.Load() {
			work()
		}
	})
}

// A driverCache is the VkPipelineCache of one program, which is one entry on disk.
type driverCache struct {
	key     cache.Key
	opening sync.Once
	handle  vk.PipelineCache

	saving     sync.Mutex
	savedBytes uintptr
}

// cacheKey names the driver's build too, so that no driver is given what another wrote.
func (d *Device) cacheKey(code *[StageCount][]uint32) cache.Key {
	hash := sha256.New()
	hash.Write(d.native.PipelineCacheUUID[:])
	for _, words := range append(code[:], []uint32{d.native.VendorID, d.native.DeviceID, d.native.DriverVersion}) {
		hash.Write(binary.NativeEndian.AppendUint32(nil, uint32(len(words))))
		hash.Write(unsafe.Slice((*byte)(unsafe.Pointer(first(words))), 4*len(words)))
	}
	return cache.Key(hash.Sum(nil))
}

// compile calls create with the program's cache, and keeps on disk what that adds. Faults of the cache cost only time.
func (p *Program) compile(create func(vk.PipelineCache, *vk.Pipeline) vk.Result) (handle vk.Pipeline, err error) {
	d, c := p.device, &p.cache
	c.opening.Do(func() { c.open(d) })
	if err = d.check(create(c.handle, &handle), "building a pipeline"); err == nil && c.handle != 0 {
		c.save(d)
	}
	return handle, err
}

func (c *driverCache) open(d *Device) {
	if !d.compilers.keepsPipelines() {
		return
	}
	data := d.compilers.disk.Load(c.key)
	c.savedBytes = uintptr(len(data))
	info := vk.PipelineCacheCreateInfo{InitialDataSize: c.savedBytes, InitialData: unsafe.Pointer(first(data))}
	if d.vk.CreatePipelineCache(d.handle, &info, &c.handle) != vk.Success {
		c.handle = 0
	}
}

func (c *driverCache) save(d *Device) {
	c.saving.Lock()
	defer c.saving.Unlock()
	var size uintptr
	if d.vk.GetPipelineCacheData(d.handle, c.handle, &size, nil) != vk.Success || size <= c.savedBytes {
		return
	}
	if size <= d.compilers.emptyBytes {
		d.compilers.useless.Store(true)
		return
	}
	data := make([]byte, size)
	if d.vk.GetPipelineCacheData(d.handle, c.handle, &size, unsafe.Pointer(&data[0])) == vk.Success {
		d.compilers.disk.Store(c.key, data[:size])
		c.savedBytes = size
	}
}
