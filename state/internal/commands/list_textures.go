package commands

import (
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// The display-list forms of the commands that specify texture images.

func (c *Context) compileTexImage1D(target gl.Enum, level int, internal gl.Enum, width, border int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	command := func(c *Context, p model.Pointer) {
		c.glTexImage1D(target, level, internal, width, border, pixelFormat, dataType, p)
	}
	if !c.ranOnProxy(target, command) {
		c.compilePixels(pixelFormat, dataType, model.SizeOf(width, 1, 1), 1, p, command)
	}
}

func (c *Context) compileTexImage2D(target gl.Enum, level int, internal gl.Enum, width, height, border int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	command := func(c *Context, p model.Pointer) {
		c.glTexImage2D(target, level, internal, width, height, border, pixelFormat, dataType, p)
	}
	if !c.ranOnProxy(target, command) {
		c.compilePixels(pixelFormat, dataType, model.SizeOf(width, height, 1), 2, p, command)
	}
}

func (c *Context) compileTexImage3D(target gl.Enum, level int, internal gl.Enum, width, height, depth, border int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	command := func(c *Context, p model.Pointer) {
		c.glTexImage3D(target, level, internal, width, height, depth, border, pixelFormat, dataType, p)
	}
	if !c.ranOnProxy(target, command) {
		c.compilePixels(pixelFormat, dataType, model.SizeOf(width, height, depth), 3, p, command)
	}
}

func (c *Context) compileTexSubImage1D(target gl.Enum, level, x, width int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.compilePixels(pixelFormat, dataType, model.SizeOf(width, 1, 1), 1, p, func(c *Context, p model.Pointer) {
		c.glTexSubImage1D(target, level, x, width, pixelFormat, dataType, p)
	})
}

func (c *Context) compileTexSubImage2D(target gl.Enum, level, x, y, width, height int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.compilePixels(pixelFormat, dataType, model.SizeOf(width, height, 1), 2, p, func(c *Context, p model.Pointer) {
		c.glTexSubImage2D(target, level, x, y, width, height, pixelFormat, dataType, p)
	})
}

func (c *Context) compileTexSubImage3D(target gl.Enum, level, x, y, z, width, height, depth int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.compilePixels(pixelFormat, dataType, model.SizeOf(width, height, depth), 3, p, func(c *Context, p model.Pointer) {
		c.glTexSubImage3D(target, level, x, y, z, width, height, depth, pixelFormat, dataType, p)
	})
}

func (c *Context) compileCompressedTexImage1D(target gl.Enum, level int, internal gl.Enum, width, border, bytes int, p model.Pointer) {
	command := func(c *Context, p model.Pointer) {
		c.glCompressedTexImage1D(target, level, internal, width, border, bytes, p)
	}
	if !c.ranOnProxy(target, command) {
		c.compileBlocks(internal, model.SizeOf(width, 1, 1), 1, bytes, p, command)
	}
}

func (c *Context) compileCompressedTexImage2D(target gl.Enum, level int, internal gl.Enum, width, height, border, bytes int, p model.Pointer) {
	command := func(c *Context, p model.Pointer) {
		c.glCompressedTexImage2D(target, level, internal, width, height, border, bytes, p)
	}
	if !c.ranOnProxy(target, command) {
		c.compileBlocks(internal, model.SizeOf(width, height, 1), 2, bytes, p, command)
	}
}

func (c *Context) compileCompressedTexImage3D(target gl.Enum, level int, internal gl.Enum, width, height, depth, border, bytes int, p model.Pointer) {
	command := func(c *Context, p model.Pointer) {
		c.glCompressedTexImage3D(target, level, internal, width, height, depth, border, bytes, p)
	}
	if !c.ranOnProxy(target, command) {
		c.compileBlocks(internal, model.SizeOf(width, height, depth), 3, bytes, p, command)
	}
}

func (c *Context) compileCompressedTexSubImage1D(target gl.Enum, level, x, width int, internal gl.Enum, bytes int, p model.Pointer) {
	c.compileBlocks(internal, model.SizeOf(width, 1, 1), 1, bytes, p, func(c *Context, p model.Pointer) {
		c.glCompressedTexSubImage1D(target, level, x, width, internal, bytes, p)
	})
}

func (c *Context) compileCompressedTexSubImage2D(target gl.Enum, level, x, y, width, height int, internal gl.Enum, bytes int, p model.Pointer) {
	c.compileBlocks(internal, model.SizeOf(width, height, 1), 2, bytes, p, func(c *Context, p model.Pointer) {
		c.glCompressedTexSubImage2D(target, level, x, y, width, height, internal, bytes, p)
	})
}

func (c *Context) compileCompressedTexSubImage3D(target gl.Enum, level, x, y, z, width, height, depth int, internal gl.Enum, bytes int, p model.Pointer) {
	c.compileBlocks(internal, model.SizeOf(width, height, depth), 3, bytes, p, func(c *Context, p model.Pointer) {
		c.glCompressedTexSubImage3D(target, level, x, y, z, width, height, depth, internal, bytes, p)
	})
}

func (c *Context) compileTextureSubImage1D(name gl.Name, level, x, width int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.compilePixels(pixelFormat, dataType, model.SizeOf(width, 1, 1), 1, p, func(c *Context, p model.Pointer) {
		c.glTextureSubImage1D(name, level, x, width, pixelFormat, dataType, p)
	})
}

func (c *Context) compileTextureSubImage2D(name gl.Name, level, x, y, width, height int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.compilePixels(pixelFormat, dataType, model.SizeOf(width, height, 1), 2, p, func(c *Context, p model.Pointer) {
		c.glTextureSubImage2D(name, level, x, y, width, height, pixelFormat, dataType, p)
	})
}

func (c *Context) compileTextureSubImage3D(name gl.Name, level, x, y, z, width, height, depth int, pixelFormat, dataType gl.Enum, p model.Pointer) {
	c.compilePixels(pixelFormat, dataType, model.SizeOf(width, height, depth), 3, p, func(c *Context, p model.Pointer) {
		c.glTextureSubImage3D(name, level, x, y, z, width, height, depth, pixelFormat, dataType, p)
	})
}

func (c *Context) compileCompressedTextureSubImage1D(name gl.Name, level, x, width int, internal gl.Enum, bytes int, p model.Pointer) {
	c.compileBlocks(internal, model.SizeOf(width, 1, 1), 1, bytes, p, func(c *Context, p model.Pointer) {
		c.glCompressedTextureSubImage1D(name, level, x, width, internal, bytes, p)
	})
}

func (c *Context) compileCompressedTextureSubImage2D(name gl.Name, level, x, y, width, height int, internal gl.Enum, bytes int, p model.Pointer) {
	c.compileBlocks(internal, model.SizeOf(width, height, 1), 2, bytes, p, func(c *Context, p model.Pointer) {
		c.glCompressedTextureSubImage2D(name, level, x, y, width, height, internal, bytes, p)
	})
}

func (c *Context) compileCompressedTextureSubImage3D(name gl.Name, level, x, y, z, width, height, depth int, internal gl.Enum, bytes int, p model.Pointer) {
	c.compileBlocks(internal, model.SizeOf(width, height, depth), 3, bytes, p, func(c *Context, p model.Pointer) {
		c.glCompressedTextureSubImage3D(name, level, x, y, z, width, height, depth, internal, bytes, p)
	})
}
