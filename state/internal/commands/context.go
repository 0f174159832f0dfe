package commands

import (
	"errors"
	"fmt"

	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/settings"
	"github.com/galvan-gl/galvan/internal/wire"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// Options are those of package state, which describes them.
type Options struct {
	Share   *Context
	Version model.Version

	Core, ForwardCompatible, Debug, Robust, LoseOnReset, NoError, KeepOnRelease bool
}

// ErrVersion reports that the device cannot offer the version that was asked for.
var ErrVersion = errors.New("the OpenGL version is not available")

// A Context is one GL state machine, with the state that only commands read. One goroutine at a time may use it.
type Context struct {
	render.Renderer

	options Options
	table   *stateTable
	// listNames is the share group's.
	listNames *model.Names[displayList]

	decoder    decoderState
	gate       gate
	errors     errorState
	debug      debugState
	validation validationCache
	recentMaps [wire.FollowedBuffers]recentMap
	nextSyncs  [wire.KnownSyncs]uint32
	// scratchDraws and scratchStarts are kept so that a draw allocates nothing.
	scratchDraws  []icd.Draw
	scratchStarts []model.Pointer
	sweeps        sweepState

	hints        hintState
	clearValues  clearValues
	pack, unpack pixel.Store

	immediate    immediateState
	bitmaps      bitmapState
	lists        listState
	listLayouts  listLayouts
	stacks       attributeStacks
	evaluators   evaluatorState
	maps         evaluatorMaps
	renderMode   gl.Enum
	selection    selectionState
	feedbackMode feedbackModeState
}

// NewContext creates a context on device. It has no default framebuffer until a drawable is bound.
func NewContext(device *icd.Device, options Options) (*Context, error) {
	c := &Context{options: options, table: sharedStateTable(), listNames: &model.Names[displayList]{}}
	c.options.Share = nil
	c.Device, c.Limits, c.Settings, c.Dirty = device, limitsOf(device), settings.Read(), model.DirtyAll
	for _, complaint := range c.Settings.Complaints {
		model.LogLine(complaint)
	}
	c.API = model.API{Kind: pick(options.Core, model.Core, model.Compatibility), Version: versionOf(c)}
	c.Extensions = extensionsOf(c)
	if c.API.Version < options.Version {
		return nil, fmt.Errorf("%w: asked for %v, and the device gives %v", ErrVersion, options.Version, c.API.Version)
	}
	var member *render.Renderer
	if options.Share != nil {
		member, c.listNames = &options.Share.Renderer, options.Share.listNames
	}
	if err := c.Open(member); err != nil {
		return nil, fmt.Errorf("creating a context: %w", err)
	}
	c.Share = joinShareGroup(options.Share)
	c.Lock()
	defer c.Unlock()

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
	c.Lock()
	defer c.Unlock()
	c.FinishWork()
	for i := range c.recentMaps {
		c.forgetMap(&c.recentMaps[i])
	}
	c.releaseSyncNames()
	c.releaseLegacy()
	c.releaseFramebuffers()
	c.releasePrograms()
	c.releaseTextures()
	c.releaseGeometry()
	c.leaveShareGroup()
	c.Release()
}

func joinShareGroup(member *Context) *model.ShareGroup {
	if member == nil {
		return &model.ShareGroup{Contexts: 1}
	}
	member.Share.Join()
	return member.Share
}

func (c *Context) leaveShareGroup() {
	if c.Share.Contexts--; c.Share.Contexts > 0 {
		return
	}
	c.releaseSharedLegacy()
	c.releaseSharedFramebuffers()
	c.releaseSharedTextures()
	c.releaseSharedGeometry()
}
