package state

import "github.com/galvan-gl/galvan/internal/gl"

// A textureUnit is a texture image unit (8.1, 8.2).
type textureUnit struct {
	// bound is never nil: name zero is the context's default texture.
	bound   [textureTargetCount]*texture
	sampler *sampler
	lodBias float32
}

func (c *Context) initTextureUnits() {
	for target := range textureTargetCount {
		t := c.newTexture(0, target)
		t.references += len(c.units)
		c.defaultTextures[target] = t
	}
	for i := range c.units {
		c.units[i].bound = c.defaultTextures
	}
}

func (c *Context) releaseTextureUnits() {
	for i := range c.units {
		for _, t := range c.units[i].bound {
			release(t)
		}
	}
	for _, t := range c.defaultTextures {
		release(t)
	}
}

// textureUnitCount covers the texture coordinate sets too (10.2).
func (c *Context) textureUnitCount() int { return max(c.limits.combinedTextures, maxTextureCoords) }

func (t *stateTable) addTextureUnits() {
	t.value(gl.ACTIVE_TEXTURE, func(c *Context) value { return ints(gl.TEXTURE0 + c.activeUnit) })
	unitValue := func(name gl.Enum, get func(*textureUnit) gl.Name) {
		t.value(name, func(c *Context) value { return ints(get(&c.units[c.activeUnit])) })
		t.indexed(name, (*Context).textureUnitCount, func(c *Context, i int) value { return ints(get(&c.units[i])) })
	}
	for target, row := range textureTargets {
		unitValue(row.binding, func(u *textureUnit) gl.Name { return u.bound[target].name })
	}
	unitValue(gl.SAMPLER_BINDING, func(u *textureUnit) gl.Name { return nameOf(u.sampler) })
	t.capability(gl.TEXTURE_CUBE_MAP_SEAMLESS, capability{
		flag: func(c *Context) *bool { return &c.seamlessCubeMaps }, dirty: dirtyTextures,
	})
	t.value(gl.TEXTURE_BUFFER_DATA_STORE_BINDING, func(c *Context) value {
		return ints(nameOf(c.units[c.activeUnit].bound[textureBuffer].buffer.buffer))
	})
	t.value(gl.TEXTURE_BUFFER_FORMAT_ARB, func(c *Context) value {
		return ints(c.bufferImage(c.units[c.activeUnit].bound[textureBuffer]).format.Enum)
	})
}

func (c *Context) glActiveTexture(name gl.Enum) {
	unit := int(name) - gl.TEXTURE0
	if unit < 0 || unit >= c.textureUnitCount() {
		c.failEnum("texture unit", name)
		return
	}
	c.activeUnit = unit
}

func (c *Context) bindTexture(unit int, t *texture) {
	u := &c.units[unit]
	old := u.bound[t.target]
	// Binding again is how a context learns of another's changes (5.3.3).
	if old == t && c.share.contexts == 1 {
		return
	}
	c.dirty |= dirtyTextures
	if old == t || t.sampled.key != c.samplingKey(u, t) || old.sampled.key != c.samplingKey(u, old) || old.sampled.samplingTraits != t.sampled.samplingTraits {
		c.dirty |= dirtySampling
	}
	assign(&u.bound[t.target], t)
	c.unitsUsed = max(c.unitsUsed, unit+1)
}

func (c *Context) glBindTexture(targetName gl.Enum, name gl.Name) {
	target, ok := c.supportedTarget(targetName)
	switch t := c.share.textures.get(name); {
	case !ok:
		c.failEnum("target", targetName)
	case name == 0:
		c.bindTexture(c.activeUnit, c.defaultTextures[target])
	case t != nil && t.target != target:
		c.failTarget(t)
	case t != nil:
		c.bindTexture(c.activeUnit, t)
	case !c.api.HasLegacy() && !c.share.textures.used(name):
		c.fail(gl.INVALID_OPERATION, "%d did not come from glGenTextures", name)
	default:
		t = c.newTexture(name, target)
		c.share.textures.set(name, t)
		c.bindTexture(c.activeUnit, t)
	}
}

func (c *Context) glBindTextureUnit(unit int, name gl.Name) {
	if !c.inRange("unit", unit, c.limits.combinedTextures) {
		return
	}
	if name == 0 {
		for _, t := range c.defaultTextures {
			c.bindTexture(unit, t)
		}
	} else if t := c.namedTexture(name); t != nil {
		c.bindTexture(unit, t)
	}
}

func (c *Context) glBindTextures(first, count int, list []gl.Name) {
	c.bindUnits(first, count, c.limits.combinedTextures, list, c.glBindTextureUnit)
}

// bindUnits binds each name of a list, or zero if there is no list, to a run of units.
func (c *Context) bindUnits(first, count, limit int, list []gl.Name, bind func(unit int, name gl.Name)) {
	switch {
	case count < 0:
		c.fail(gl.INVALID_VALUE, "the count %d is negative", count)
	case first+count > limit:
		c.fail(gl.INVALID_OPERATION, "%d units from %d are more than the %d that there are", count, first, limit)
	case list == nil:
		for i := range count {
			bind(first+i, 0)
		}
	default:
		for i, name := range c.nameList(count, list) {
			bind(first+i, name)
		}
	}
}

func (c *Context) unbindTexture(t *texture) {
	for unit := range c.unitsUsed {
		if c.units[unit].bound[t.target] == t {
			c.bindTexture(unit, c.defaultTextures[t.target])
		}
	}
}

// savedTextures is what GL_TEXTURE_BIT holds of the units' bindings and of the bound textures (21.6).
type savedTextures struct {
	activeUnit int
	units      [][textureTargetCount]savedTexture
}

type savedTexture struct {
	// texture is not counted: only a texture that still has its name is restored.
	texture    *texture
	parameters textureParameters
}

func (c *Context) saveTextures() *savedTextures {
	saved := &savedTextures{c.activeUnit, make([][textureTargetCount]savedTexture, max(c.unitsUsed, 1))}
	for unit := range saved.units {
		for target, t := range c.units[unit].bound {
			saved.units[unit][target] = savedTexture{t, t.textureParameters}
		}
	}
	return saved
}

func (c *Context) restoreTextures(saved *savedTextures) {
	c.activeUnit = saved.activeUnit
	for unit := range max(c.unitsUsed, 1) {
		for target, t := range c.defaultTextures {
			if unit < len(saved.units) && !saved.units[unit][target].texture.deleted {
				t = saved.units[unit][target].texture
				c.setTextureParameters(t, &saved.units[unit][target].parameters)
			}
			c.bindTexture(unit, t)
		}
	}
}
