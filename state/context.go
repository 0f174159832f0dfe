package state

import (
	"errors"
	"fmt"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
)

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
var ErrVersion = errors.New("the OpenGL version is not available")

// A Context is one GL state machine. One goroutine at a time may use it.
type Context struct {
	options    Options
	core       bool
	version    Version
	device     *icd.Device
	encoder    *icd.Encoder
	share      *shareGroup
	table      *stateTable
	limits     limits
	extensions []string

	decoder decoderState
	gate    gate
	dirty   dirty
	errors  errorState
	debug   debugState
	hints   hintState

	blend       blendState
	depth       depthState
	stencil     stencilState
	point       pointState
	line        lineState
	polygon     polygonState
	multisample multisampleState
	viewport    viewportState
	scissor     scissorState
	clip        clipState
	patch       patchState

	rasterizerDiscard bool
	provokingVertex   gl.Enum

	textureParts
	programParts
	framebufferParts
	legacyParts
	geometryParts
}

// NewContext creates a context on device. It has no default framebuffer until a drawable is bound.
func NewContext(device *icd.Device, options Options) (*Context, error) {
	c := &Context{options: options, core: options.Core, device: device, table: sharedStateTable(), dirty: dirtyAll}
	c.options.Share = nil
	c.limits = limitsOf(device)
	c.extensions = extensionsOf(c)
	c.version = versionOf(c)
	if c.version < options.Version {
		return nil, fmt.Errorf("%w: asked for %v, and the device gives %v", ErrVersion, options.Version, c.version)
	}
	encoder, err := device.NewEncoder()
	if err != nil {
		return nil, fmt.Errorf("creating a context: %w", err)
	}
	c.encoder = encoder
	c.share = joinShareGroup(options.Share)
	c.share.lock.Lock()
	defer c.share.lock.Unlock()

	c.initDebug()
	c.initHints()
	c.initBlend()
	c.initDepthStencil()
	c.initRaster()
	c.initViewport()
	c.initGeometry()
	c.initTextures()
	c.initPrograms()
	c.initFramebuffers()
	c.initLegacy()
	return c, nil
}

// Close finishes the context's work and frees its objects, and the shared ones if it was their last user.
func (c *Context) Close() {
	c.share.lock.Lock()
	defer c.share.lock.Unlock()
	c.releaseLegacy()
	c.releaseFramebuffers()
	c.releasePrograms()
	c.releaseTextures()
	c.releaseGeometry()
	c.leaveShareGroup()
	c.encoder.Release()
}

// Version returns the OpenGL version that the context reports.
func (c *Context) Version() Version { return c.version }
