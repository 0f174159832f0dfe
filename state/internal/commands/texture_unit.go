package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

func (c *Context) initTextureUnits() {
	for target := range model.TextureTargetCount {
		t := c.newTexture(0, target)
		t.References += len(c.Units)
		c.DefaultTextures[target] = t
	}
	for i := range c.Units {
		c.Units[i].Bound = c.DefaultTextures
	}
}

func (c *Context) releaseTextureUnits() {
	for i := range c.Units {
		for _, t := range c.Units[i].Bound {
			model.Release(t)
		}
	}
	for _, t := range c.DefaultTextures {
		model.Release(t)
	}
}

// textureUnitCount covers the texture coordinate sets too (10.2).
func (c *Context) textureUnitCount() int {
	return max(c.Limits.CombinedTextures, model.MaxTextureCoords)
}

func (t *stateTable) addTextureUnits() {
	t.value(gl.ACTIVE_TEXTURE, func(c *Context) value { return ints(gl.TEXTURE0 + c.ActiveUnit) })
	unitValue := func(name gl.Enum, get func(*model.TextureUnit) gl.Name) {
		t.value(name, func(c *Context) value { return ints(get(&c.Units[c.ActiveUnit])) })
		t.indexed(name, (*Context).textureUnitCount, func(c *Context, i int) value { return ints(get(&c.Units[i])) })
	}
	for target, row := range model.TextureTargets {
		unitValue(row.Binding, func(u *model.TextureUnit) gl.Name { return u.Bound[target].Name })
	}
	unitValue(gl.SAMPLER_BINDING, func(u *model.TextureUnit) gl.Name { return nameOf(u.Sampler) })
	t.capability(gl.TEXTURE_CUBE_MAP_SEAMLESS, capability{
		flag: func(c *Context) *bool { return &c.SeamlessCubeMaps }, dirty: model.DirtyTextures,
	})
	t.value(gl.TEXTURE_BUFFER_DATA_STORE_BINDING, func(c *Context) value {
		return ints(nameOf(c.Units[c.ActiveUnit].Bound[model.TextureBuffer].Buffer.Buffer))
	})
	t.value(gl.TEXTURE_BUFFER_FORMAT_ARB, func(c *Context) value {
		return ints(c.BufferImage(c.Units[c.ActiveUnit].Bound[model.TextureBuffer]).Format.Enum)
	})
}

func (c *Context) glActiveTexture(name gl.Enum) {
	unit := int(name) - gl.TEXTURE0
	if unit < 0 || unit >= c.textureUnitCount() {
		c.failEnum("texture unit", name)
		return
	}
	c.ActiveUnit = unit
}

func (c *Context) bindTexture(unit int, t *model.Texture) {
	u := &c.Units[unit]
	old := u.Bound[t.Target]
	// Binding again is how a context learns of another's changes (5.3.3).
	if old == t && c.Share.Contexts == 1 {
		return
	}
	c.Dirty |= model.DirtyTextures
	if old == t || t.Sampled.Key != c.SamplingKey(u, t) || old.Sampled.Key != c.SamplingKey(u, old) || old.Sampled.SamplingTraits != t.Sampled.SamplingTraits {
		c.Dirty |= model.DirtySampling
	}
	model.Assign(&u.Bound[t.Target], t)
	c.UnitsUsed = max(c.UnitsUsed, unit+1)
}

func (c *Context) glBindTexture(targetName gl.Enum, name gl.Name) {
	target, ok := c.supportedTarget(targetName)
	switch t := c.Share.Textures.Get(name); {
	case !ok:
		c.failEnum("target", targetName)
	case name == 0:
		c.bindTexture(c.ActiveUnit, c.DefaultTextures[target])
	case t != nil && t.Target != target:
		c.failTarget(t)
	case t != nil:
		c.bindTexture(c.ActiveUnit, t)
	case !c.API.HasLegacy() && !c.Share.Textures.Used(name):
		c.fail(gl.INVALID_OPERATION, "%d did not come from glGenTextures", name)
	default:
		t = c.newTexture(name, target)
		c.Share.Textures.Set(name, t)
		c.bindTexture(c.ActiveUnit, t)
	}
}

func (c *Context) glBindTextureUnit(unit int, name gl.Name) {
	if !c.inRange("unit", unit, c.Limits.CombinedTextures) {
		return
	}
	if name == 0 {
		for _, t := range c.DefaultTextures {
			c.bindTexture(unit, t)
		}
	} else if t := c.namedTexture(name); t != nil {
		c.bindTexture(unit, t)
	}
}

func (c *Context) glBindTextures(first, count int, list []gl.Name) {
	c.bindUnits(first, count, c.Limits.CombinedTextures, list, c.glBindTextureUnit)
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

func (c *Context) unbindTexture(t *model.Texture) {
	for unit := range c.UnitsUsed {
		if c.Units[unit].Bound[t.Target] == t {
			c.bindTexture(unit, c.DefaultTextures[t.Target])
		}
	}
}

// savedTextures is what GL_TEXTURE_BIT holds of the units' bindings and of the bound textures (21.6).
type savedTextures struct {
	activeUnit int
	units      [][model.TextureTargetCount]savedTexture
}

type savedTexture struct {
	// texture is not counted: only a texture that still has its name is restored.
	texture    *model.Texture
	parameters model.TextureParameters
}

func (c *Context) saveTextures() *savedTextures {
	saved := &savedTextures{c.ActiveUnit, make([][model.TextureTargetCount]savedTexture, max(c.UnitsUsed, 1))}
	for unit := range saved.units {
		for target, t := range c.Units[unit].Bound {
			saved.units[unit][target] = savedTexture{t, t.TextureParameters}
		}
	}
	return saved
}

func (c *Context) restoreTextures(saved *savedTextures) {
	c.ActiveUnit = saved.activeUnit
	for unit := range max(c.UnitsUsed, 1) {
		for target, t := range c.DefaultTextures {
			if unit < len(saved.units) && !saved.units[unit][target].texture.Deleted {
				t = saved.units[unit][target].texture
				c.setTextureParameters(t, &saved.units[unit][target].parameters)
			}
			c.bindTexture(unit, t)
		}
	}
}
