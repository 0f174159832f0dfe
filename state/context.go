package state

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/commands"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// A Version of OpenGL is ten times its major number plus its minor one: 46 is 4.6.
type Version uint8

func (v Version) String() string { return model.Version(v).String() }

// HighestVersion returns the version that a device gives, and what it lacks for the next one.
func HighestVersion(device *icd.Device) (Version, []string) {
	version, lacking := commands.HighestVersion(device)
	return Version(version), lacking
}

// Options says what kind of context to create. The zero value asks for the newest compatibility context.
type Options struct {
	// Share is a context on the same device whose objects the new one shares.
	Share *Context
	// Version is the lowest version that will do. The context gets the highest that is compatible with it.
	Version Version
	// Core leaves out what OpenGL 3.2 moved to the compatibility profile.
	Core              bool
	ForwardCompatible bool
	Debug             bool
	Robust            bool
	// LoseOnReset asks for GL_LOSE_CONTEXT_ON_RESET notification.
	LoseOnReset bool
	NoError     bool
	// KeepOnRelease reports that the window system does not flush the context when it stops being current.
	KeepOnRelease bool
}

// ErrVersion reports that the device cannot offer the version that was asked for.
var ErrVersion = commands.ErrVersion

// A Context is one GL state machine. One goroutine at a time may use it.
type Context struct{ gl *commands.Context }

// NewContext creates a context on device. It has no default framebuffer until a drawable is bound.
func NewContext(device *icd.Device, options Options) (*Context, error) {
	inner := commands.Options{
		Version: model.Version(options.Version), Core: options.Core, ForwardCompatible: options.ForwardCompatible,
		Debug: options.Debug, Robust: options.Robust, LoseOnReset: options.LoseOnReset, NoError: options.NoError,
		KeepOnRelease: options.KeepOnRelease,
	}
	if options.Share != nil {
		inner.Share = options.Share.gl
	}
	created, err := commands.NewContext(device, inner)
	if err != nil {
		return nil, err
	}
	return &Context{created}, nil
}

// Close finishes the context's work and frees its objects, and the shared ones if it was their last user.
func (c *Context) Close() { c.gl.Close() }

// Version returns the OpenGL version that the context reports.
func (c *Context) Version() Version { return Version(c.gl.API.Version) }

// Execute runs a batch of records in the encoding of package wire, and returns the last one's result, if it has one.
func (c *Context) Execute(batch []uint64) uint64 { return c.gl.Execute(batch) }

// Serve is Execute for Galvan's C libraries, which it tells what they may answer by themselves. If question is not
// zero, the last record has that many words, and they would like to keep its answer.
func (c *Context) Serve(batch []uint64, question int, out *wire.Outlook) uint64 {
	return c.gl.Serve(batch, question, out)
}

// ErrorPending reports whether glGetError would do anything but return GL_NO_ERROR.
func (c *Context) ErrorPending() bool { return c.gl.ErrorPending() }

// ClientMemory reports whether a draw made now would read its vertices, or its indices, from client memory.
func (c *Context) ClientMemory() (arrays, indices bool) { return c.gl.ClientMemory() }

// Flush hands the context's work so far to the device.
func (c *Context) Flush() { c.gl.Fence() }

// Fence flushes, and marks the end of the context's work so far.
func (c *Context) Fence() icd.Fence { return c.gl.Fence() }

// Lose makes every later command fail with GL_CONTEXT_LOST, and logs the cause.
func (c *Context) Lose(cause string) { c.gl.Lose(cause) }

// CopyAttributes copies groups of state, named by the bits of glPushAttrib, from another context.
func (c *Context) CopyAttributes(source *Context, groups uint32) {
	c.gl.CopyAttributes(source.gl, groups)
}

// AdoptImage makes a renderbuffer whose storage is a VkImage of the device's host, and returns its name.
func (c *Context) AdoptImage(handle uint64, texel icd.Format, width, height int) (gl.Name, error) {
	return c.gl.AdoptImage(handle, texel, width, height)
}

// HandOver takes an adopted image from the host, or gives it back.
func (c *Context) HandOver(name gl.Name, toHost bool, h icd.Handover) error {
	return c.gl.HandOver(name, toHost, h)
}
