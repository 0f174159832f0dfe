package state

import (
	"errors"
	"fmt"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/settings"
	"github.com/galvan-gl/galvan/state/internal/pixel"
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

// A Context is one GL state machine, with the state that only commands read. One goroutine at a time may use it.
type Context struct {
	renderer

	options Options
	table   *stateTable
	// listNames is the share group's.
	listNames *names[displayList]

	decoder    decoderState
	gate       gate
	errors     errorState
	debug      debugState
	validation validationCache
	// scratchDraws and scratchStarts are kept so that a draw allocates nothing.
	scratchDraws  []icd.Draw
	scratchStarts []pointer

	hints        hintState
	clearValues  clearValues
	pack, unpack pixel.Store

	immediate    immediateState
	bitmaps      bitmapState
	lists        listState
	stacks       attributeStacks
	evaluators   evaluatorState
	maps         evaluatorMaps
	renderMode   gl.Enum
	selection    selectionState
	feedbackMode feedbackModeState
}

// NewContext creates a context on device. It has no default framebuffer until a drawable is bound.
func NewContext(device *icd.Device, options Options) (*Context, error) {
	c := &Context{options: options, table: sharedStateTable(), listNames: &names[displayList]{}}
	c.options.Share = nil
	c.device, c.limits, c.settings, c.dirty = device, limitsOf(device), settings.Read(), dirtyAll
	for _, complaint := range c.settings.Complaints {
		logLine(complaint)
	}
	c.api = API{Kind: pick(options.Core, Core, Compatibility), Version: versionOf(c)}
	c.extensions = extensionsOf(c)
	if c.api.Version < options.Version {
		return nil, fmt.Errorf("%w: asked for %v, and the device gives %v", ErrVersion, options.Version, c.api.Version)
	}
	var member *renderer
	if options.Share != nil {
		member, c.listNames = &options.Share.renderer, options.Share.listNames
	}
	if err := c.open(member); err != nil {
		return nil, fmt.Errorf("creating a context: %w", err)
	}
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
	c.close()
}

// Version returns the OpenGL version that the context reports.
func (c *Context) Version() Version { return c.api.Version }
