// Package vk calls Vulkan.
//
// [Commands] holds the addresses of the commands that were looked up. generate/wanted.txt lists what is generated, and
// a test there compares each structure's layout with the C headers.
//
// Its structures are plain Go with C's layout, so that building one costs no
// allocation and a build needs no Vulkan headers. Each command fills in the
// structure types of its arguments. Pointers cross as char*, which cgo does not
// scan for inner pointers: Vulkan keeps none past a call, and Go's collector
// moves nothing during one.
package vk

//go:generate go run ./generate /usr/share/vulkan/registry/vk.xml

/*
#cgo LDFLAGS: -ldl
#include <dlfcn.h>
#include <stdint.h>
#include <stdlib.h>

static uintptr_t open_loader(const char **why) {
	void *loader = dlopen("libvulkan.so.1", RTLD_NOW | RTLD_LOCAL);
	void *entry = loader ? dlsym(loader, "vkGetInstanceProcAddr") : 0;
	if (!entry) *why = dlerror();
	return (uintptr_t)entry;
}

static uintptr_t find_command(uintptr_t finder, uintptr_t owner, const char *name) {
	return ((uintptr_t (*)(uintptr_t, const char *))finder)(owner, name);
}
*/
import "C"

import (
	"cmp"
	"errors"
	"unsafe"
)

// Commands is the entry points of one instance and one of its devices.
type Commands struct {
	entryPoints
	getInstanceProcAddr, getDeviceProcAddr uintptr

	// Fault, if set, is asked before each creation, allocation or submission for a result to fail it with.
	Fault func() Result
}

// injected returns the failure that Fault asks for, or Success.
func (c *Commands) injected() Result {
	if c.Fault == nil {
		return Success
	}
	return c.Fault()
}

// Load opens the system's Vulkan loader.
func Load() (*Commands, error) {
	var why *C.char
	c := &Commands{getInstanceProcAddr: uintptr(C.open_loader(&why))}
	if c.getInstanceProcAddr == 0 {
		return nil, errors.New(C.GoString(why))
	}
	c.findGlobal(finder(c.getInstanceProcAddr, 0))
	return c, nil
}

// LoadInstance finds the commands of an instance.
func (c *Commands) LoadInstance(instance Instance) {
	find := finder(c.getInstanceProcAddr, uintptr(instance))
	c.getDeviceProcAddr = find("vkGetDeviceProcAddr")
	c.findInstance(find)
}

// LoadDevice finds the commands of a device, which then bypass the loader.
// Before Vulkan 1.3, a core command may have to come from the extension that first had it.
func (c *Commands) LoadDevice(device Device, version uint32) {
	find := finder(c.getDeviceProcAddr, uintptr(device))
	if version >= Version13 {
		c.findDevice(find)
		return
	}
	c.findDevice(func(name string) uintptr { return cmp.Or(find(name+"KHR"), find(name+"EXT"), find(name)) })
}

// HasVulkan11 reports whether the instance has the commands that came with Vulkan 1.1.
func (c *Commands) HasVulkan11() bool { return c.getPhysicalDeviceProperties2 != 0 }

// Immortal gives a zero T outside Go's heap, for C code to keep. It must point only within itself.
func Immortal[T any]() *T {
	size := unsafe.Sizeof(*new(T))
	memory := C.malloc(C.size_t(size))
	clear(unsafe.Slice((*byte)(memory), size))
	return (*T)(memory)
}

// AllocateAndFree takes so many bytes from the C library's heap, and gives them back untouched.
func AllocateAndFree(size int) { C.free(C.calloc(1, C.size_t(size))) }

// finder returns a look-up of the commands of an instance or a device, which gives 0 for one that is missing.
func finder(getProcAddr, owner uintptr) func(string) uintptr {
	return func(name string) uintptr {
		return uintptr(C.find_command(C.uintptr_t(getProcAddr), C.uintptr_t(owner), (*C.char)(unsafe.Pointer(CString(name)))))
	}
}
