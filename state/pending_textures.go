package state

import "github.com/galvan-gl/galvan/internal/gl"

// Owner: textures. Each of these moves to a real file; then this one goes.

type textureParts struct{}
type sharedTextures struct{}

func (c *Context) initTextures()          {}
func (c *Context) releaseTextures()       {}
func (c *Context) releaseSharedTextures() {}
func (t *stateTable) addTextures()        {}

// textureObject finds a GL_TEXTURE or GL_SAMPLER for labels, or returns nil with no error.
func (c *Context) textureObject(identifier gl.Enum, name gl.Name) *object { return nil }

// bufferTexel converts glClearBufferData's value (zeros if data is null) to one texel, or raises an error and returns nil.
func (c *Context) bufferTexel(internal, format, kind gl.Enum, data pointer) []byte { return nil }
