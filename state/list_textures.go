package state

import "github.com/galvan-gl/galvan/internal/gl"

// The display-list forms of the commands that specify texture images.

func (c *Context) compileTexImage1D(target gl.Enum, level int, internal gl.Enum, width, border int, pixelFormat, dataType gl.Enum, p pointer) {
	command := func(c *Context, p pointer) {
		c.glTexImage1D(target, level, internal, width, border, pixelFormat, dataType, p)
	}
	if !c.ranOnProxy(target, command) {
		c.compilePixels(pixelFormat, dataType, sizeOf(width, 1, 1), 1, p, command)
	}
}

func (c *Context) compileTexImage2D(target gl.Enum, level int, internal gl.Enum, width, height, border int, pixelFormat, dataType gl.Enum, p pointer) {
	command := func(c *Context, p pointer) {
		c.glTexImage2D(target, level, internal, width, height, border, pixelFormat, dataType, p)
	}
	if !c.ranOnProxy(target, command) {
		c.compilePixels(pixelFormat, dataType, sizeOf(width, height, 1), 2, p, command)
	}
}

func (c *Context) compileTexImage3D(target gl.Enum, level int, internal gl.Enum, width, height, depth, border int, pixelFormat, dataType gl.Enum, p pointer) {
	command := func(c *Context, p pointer) {
		c.glTexImage3D(target, level, internal, width, height, depth, border, pixelFormat, dataType, p)
	}
	if !c.ranOnProxy(target, command) {
		c.compilePixels(pixelFormat, dataType, sizeOf(width, height, depth), 3, p, command)
	}
}

func (c *Context) compileTexSubImage1D(target gl.Enum, level, x, width int, pixelFormat, dataType gl.Enum, p pointer) {
	c.compilePixels(pixelFormat, dataType, sizeOf(width, 1, 1), 1, p, func(c *Context, p pointer) {
		c.glTexSubImage1D(target, level, x, width, pixelFormat, dataType, p)
	})
}

func (c *Context) compileTexSubImage2D(target gl.Enum, level, x, y, width, height int, pixelFormat, dataType gl.Enum, p pointer) {
	c.compilePixels(pixelFormat, dataType, sizeOf(width, height, 1), 2, p, func(c *Context, p pointer) {
		c.glTexSubImage2D(target, level, x, y, width, height, pixelFormat, dataType, p)
	})
}

func (c *Context) compileTexSubImage3D(target gl.Enum, level, x, y, z, width, height, depth int, pixelFormat, dataType gl.Enum, p pointer) {
	c.compilePixels(pixelFormat, dataType, sizeOf(width, height, depth), 3, p, func(c *Context, p pointer) {
		c.glTexSubImage3D(target, level, x, y, z, width, height, depth, pixelFormat, dataType, p)
	})
}

func (c *Context) compileCompressedTexImage1D(target gl.Enum, level int, internal gl.Enum, width, border, bytes int, p pointer) {
	command := func(c *Context, p pointer) {
		c.glCompressedTexImage1D(target, level, internal, width, border, bytes, p)
	}
	if !c.ranOnProxy(target, command) {
		c.compileBlocks(internal, sizeOf(width, 1, 1), 1, bytes, p, command)
	}
}

func (c *Context) compileCompressedTexImage2D(target gl.Enum, level int, internal gl.Enum, width, height, border, bytes int, p pointer) {
	command := func(c *Context, p pointer) {
		c.glCompressedTexImage2D(target, level, internal, width, height, border, bytes, p)
	}
	if !c.ranOnProxy(target, command) {
		c.compileBlocks(internal, sizeOf(width, height, 1), 2, bytes, p, command)
	}
}

func (c *Context) compileCompressedTexImage3D(target gl.Enum, level int, internal gl.Enum, width, height, depth, border, bytes int, p pointer) {
	command := func(c *Context, p pointer) {
		c.glCompressedTexImage3D(target, level, internal, width, height, depth, border, bytes, p)
	}
	if !c.ranOnProxy(target, command) {
		c.compileBlocks(internal, sizeOf(width, height, depth), 3, bytes, p, command)
	}
}

func (c *Context) compileCompressedTexSubImage1D(target gl.Enum, level, x, width int, internal gl.Enum, bytes int, p pointer) {
	c.compileBlocks(internal, sizeOf(width, 1, 1), 1, bytes, p, func(c *Context, p pointer) {
		c.glCompressedTexSubImage1D(target, level, x, width, internal, bytes, p)
	})
}

func (c *Context) compileCompressedTexSubImage2D(target gl.Enum, level, x, y, width, height int, internal gl.Enum, bytes int, p pointer) {
	c.compileBlocks(internal, sizeOf(width, height, 1), 2, bytes, p, func(c *Context, p pointer) {
		c.glCompressedTexSubImage2D(target, level, x, y, width, height, internal, bytes, p)
	})
}

func (c *Context) compileCompressedTexSubImage3D(target gl.Enum, level, x, y, z, width, height, depth int, internal gl.Enum, bytes int, p pointer) {
	c.compileBlocks(internal, sizeOf(width, height, depth), 3, bytes, p, func(c *Context, p pointer) {
		c.glCompressedTexSubImage3D(target, level, x, y, z, width, height, depth, internal, bytes, p)
	})
}

func (c *Context) compileTextureSubImage1D(name gl.Name, level, x, width int, pixelFormat, dataType gl.Enum, p pointer) {
	c.compilePixels(pixelFormat, dataType, sizeOf(width, 1, 1), 1, p, func(c *Context, p pointer) {
		c.glTextureSubImage1D(name, level, x, width, pixelFormat, dataType, p)
	})
}

func (c *Context) compileTextureSubImage2D(name gl.Name, level, x, y, width, height int, pixelFormat, dataType gl.Enum, p pointer) {
	c.compilePixels(pixelFormat, dataType, sizeOf(width, height, 1), 2, p, func(c *Context, p pointer) {
		c.glTextureSubImage2D(name, level, x, y, width, height, pixelFormat, dataType, p)
	})
}

func (c *Context) compileTextureSubImage3D(name gl.Name, level, x, y, z, width, height, depth int, pixelFormat, dataType gl.Enum, p pointer) {
	c.compilePixels(pixelFormat, dataType, sizeOf(width, height, depth), 3, p, func(c *Context, p pointer) {
		c.glTextureSubImage3D(name, level, x, y, z, width, height, depth, pixelFormat, dataType, p)
	})
}

func (c *Context) compileCompressedTextureSubImage1D(name gl.Name, level, x, width int, internal gl.Enum, bytes int, p pointer) {
	c.compileBlocks(internal, sizeOf(width, 1, 1), 1, bytes, p, func(c *Context, p pointer) {
		c.glCompressedTextureSubImage1D(name, level, x, width, internal, bytes, p)
	})
}

func (c *Context) compileCompressedTextureSubImage2D(name gl.Name, level, x, y, width, height int, internal gl.Enum, bytes int, p pointer) {
	c.compileBlocks(internal, sizeOf(width, height, 1), 2, bytes, p, func(c *Context, p pointer) {
		c.glCompressedTextureSubImage2D(name, level, x, y, width, height, internal, bytes, p)
	})
}

func (c *Context) compileCompressedTextureSubImage3D(name gl.Name, level, x, y, z, width, height, depth int, internal gl.Enum, bytes int, p pointer) {
	c.compileBlocks(internal, sizeOf(width, height, depth), 3, bytes, p, func(c *Context, p pointer) {
		c.glCompressedTextureSubImage3D(name, level, x, y, z, width, height, depth, internal, bytes, p)
	})
}
