package render

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/state/internal/format"
)

// Vulkan does not promise texel buffers of 16-bit normalized numbers. Without them, shaders fetch integers and divide.
var integerTexels = map[icd.Format]icd.Format{icd.R16Unorm: icd.R16Uint, icd.RG16Unorm: icd.RG16Uint, icd.RGBA16Unorm: icd.RGBA16Uint}

// fetchedTexel returns the format in which shaders fetch from a buffer texture.
func (r *Renderer) fetchedTexel(f *format.Format) icd.Format {
	if !r.Limits.Texels16 && integerTexels[f.BufferTexel] != icd.NoFormat {
		return integerTexels[f.BufferTexel]
	}
	return f.BufferTexel
}
