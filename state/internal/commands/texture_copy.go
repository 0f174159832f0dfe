package commands

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/format"
	"github.com/galvan-gl/galvan/state/internal/model"
	"github.com/galvan-gl/galvan/state/internal/pixel"
	"github.com/galvan-gl/galvan/state/internal/render"
)

// findCopyOrigin checks that the read framebuffer has what an image of a format needs.
func (c *Context) findCopyOrigin(f *format.Format, x, y int, size pixel.Size) (render.CopyOrigin, bool) {
	view, source, ok := c.copySource(f.Aspects(), icd.Rect{X: x, Y: y, Width: size.Width, Height: size.Height})
	if ok && source.Integer() != f.Integer() {
		c.fail(gl.INVALID_OPERATION, "a buffer of %v cannot be copied to %v", source.Enum, f.Enum)
		ok = false
	}
	return render.CopyOrigin{View: view, Format: source, X: x, Y: y}, ok && c.checkEncodable(f)
}

func (c *Context) copyTexImage(s model.ImageSet, level int, internal gl.Enum, x, y int, size pixel.Size, border int) {
	if s.Texture == nil || !c.checkLevel(s.Texture, level) {
		return
	}
	l := model.ImageLayout{Format: c.internalFormat(internal), Size: s.Target.Grown(size, -border), Border: border, FixedSampleLocations: true}
	if l.Format == nil || internal <= 4 {
		c.failEnum("internal format", internal)
		return
	}
	if !c.checkLayout(s.Texture, &l) {
		return
	}
	from, ok := c.findCopyOrigin(l.Format, x, y, size)
	// The image that is replaced may be the source.
	defer model.Release(model.Retain(s.Image(s.Face, level).Store))
	if ok && c.defineImage(s, level, l) {
		c.CopyIntoTexture(s, level, s.Bounds(level), from)
	}
}

func (c *Context) copyTexSubImage(s model.ImageSet, level int, box model.TexelBox, x, y int) {
	if m := c.changedImage(s, level, box); m != nil {
		if from, ok := c.findCopyOrigin(m.Format, x, y, box.Size); ok {
			c.CopyIntoTexture(s, level, box, from)
		}
	}
}

func (c *Context) glCopyTexImage1D(target gl.Enum, level int, internal gl.Enum, x, y, width, border int) {
	c.copyTexImage(c.boundImages(target, 1), level, internal, x, y, model.SizeOf(width, 1, 1), border)
}

func (c *Context) glCopyTexImage2D(target gl.Enum, level int, internal gl.Enum, x, y, width, height, border int) {
	c.copyTexImage(c.boundImages(target, 2), level, internal, x, y, model.SizeOf(width, height, 1), border)
}

func (c *Context) glCopyTexSubImage1D(target gl.Enum, level, toX, x, y, width int) {
	c.copyTexSubImage(c.boundImages(target, 1), level, model.BoxOf(toX, 0, 0, width, 1, 1), x, y)
}

func (c *Context) glCopyTexSubImage2D(target gl.Enum, level, toX, toY, x, y, width, height int) {
	c.copyTexSubImage(c.boundImages(target, 2), level, model.BoxOf(toX, toY, 0, width, height, 1), x, y)
}

func (c *Context) glCopyTexSubImage3D(target gl.Enum, level, toX, toY, toZ, x, y, width, height int) {
	c.copyTexSubImage(c.boundImages(target, 3), level, model.BoxOf(toX, toY, toZ, width, height, 1), x, y)
}

func (c *Context) glCopyTextureSubImage1D(name gl.Name, level, toX, x, y, width int) {
	c.copyTexSubImage(c.namedImages(name, 1), level, model.BoxOf(toX, 0, 0, width, 1, 1), x, y)
}

func (c *Context) glCopyTextureSubImage2D(name gl.Name, level, toX, toY, x, y, width, height int) {
	c.copyTexSubImage(c.namedImages(name, 2), level, model.BoxOf(toX, toY, 0, width, height, 1), x, y)
}

func (c *Context) glCopyTextureSubImage3D(name gl.Name, level, toX, toY, toZ, x, y, width, height int) {
	c.copyTexSubImage(c.namedImages(name, 3), level, model.BoxOf(toX, toY, toZ, width, height, 1), x, y)
}
