package format

import (
	"github.com/galvan-gl/galvan/icd"
	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/state/internal/compress"
)

// Device is what a table needs to know of a device.
type Device interface {
	Supports(icd.Format, icd.Usage) bool
}

// Table holds every internal format for one device.
type Table struct {
	device  Device
	formats map[gl.Enum]*Format
}

// NewTable chooses how the device stores each format.
func NewTable(device Device) *Table {
	t := &Table{device: device, formats: make(map[gl.Enum]*Format, 256)}
	for _, row := range families {
		t.addFamily(row)
	}
	for _, row := range irregulars {
		f := t.add(row.name, row.base, row.numeric, row.class)
		t.store(f, row.texels)
		f.Image = row.class == gl.VIEW_CLASS_32_BITS && !f.SRGB && f.Enum != gl.RGB9_E5
	}
	for _, row := range specifics {
		t.addSpecific(row)
	}
	for _, row := range unsizeds {
		t.addUnsized(row)
	}
	return t
}

// Lookup gives the internal format of that name, or nil.
func (t *Table) Lookup(name gl.Enum) *Format { return t.formats[name] }

func (t *Table) add(name, base gl.Enum, numeric icd.Numeric, class gl.Enum) *Format {
	f := &Format{Enum: name, Base: base, Numeric: numeric, ViewClass: class}
	f.Sized = f
	if numeric == icd.SRGB {
		f.Numeric, f.SRGB = icd.Unorm, true
	}
	f.Legacy = base == gl.ALPHA || base == gl.LUMINANCE || base == gl.LUMINANCE_ALPHA || base == gl.INTENSITY
	t.formats[name] = f
	return f
}

// store takes the first candidate that can be rendered to, else the first that can be sampled.
func (t *Table) store(f *Format, candidates []icd.Format) {
	for _, usage := range []icd.Usage{icd.UsageSampled | icd.UsageAttachment, icd.UsageSampled, 0} {
		for _, texel := range candidates {
			if texel = t.offered(texel); usage == 0 || t.device.Supports(texel, usage) {
				f.Texel, f.Plain = texel, texel
				f.Renderable = usage&icd.UsageAttachment != 0 && f.Enum != gl.RGB9_E5
				return
			}
		}
	}
}

var viewClasses = map[int]gl.Enum{
	8: gl.VIEW_CLASS_8_BITS, 16: gl.VIEW_CLASS_16_BITS, 24: gl.VIEW_CLASS_24_BITS, 32: gl.VIEW_CLASS_32_BITS,
	48: gl.VIEW_CLASS_48_BITS, 64: gl.VIEW_CLASS_64_BITS, 96: gl.VIEW_CLASS_96_BITS, 128: gl.VIEW_CLASS_128_BITS,
}

func (t *Table) addFamily(row family) {
	for i, base := range familyBases {
		f := t.add(row.names[i], base, row.numeric, 0)
		if !f.Legacy {
			f.ViewClass = viewClasses[f.Components()*row.bits]
			f.Image = base != gl.RGB
		}
		if row.numeric != icd.Snorm && (base != gl.RGB || row.bits == 32) {
			f.BufferTexel = icd.ArrayFormat(row.numeric, row.bits, f.Components())
		}
		channels := 4
		if f.Channels() <= icd.MaskRed|icd.MaskGreen {
			channels = f.Components()
		}
		t.store(f, []icd.Format{icd.ArrayFormat(row.numeric, row.bits, channels)})
	}
}

// offered replaces a 16-bit normalized format, which Vulkan does not promise, by floats that can do as much.
func (t *Table) offered(texel icd.Format) icd.Format {
	usage := icd.UsageFiltered
	if texel.Numeric() == icd.Unorm {
		usage |= icd.UsageBlended
	}
	for channels := 1; channels <= 4; channels++ {
		if texel != icd.ArrayFormat(icd.Unorm, 16, channels) && texel != icd.ArrayFormat(icd.Snorm, 16, channels) {
			continue
		}
		for _, candidate := range []icd.Format{texel, icd.ArrayFormat(icd.Float, 32, channels), icd.ArrayFormat(icd.Float, 16, channels)} {
			if t.device.Supports(candidate, usage) {
				return candidate
			}
		}
	}
	return texel
}

func (t *Table) addSpecific(row specific) {
	f := t.add(row.name, row.base, row.numeric, row.class)
	f.Scheme, f.Plain = row.scheme, decodedTexel(row.scheme)
	if f.SRGB {
		f.Plain = icd.RGBA8SRGB
	}
	f.Texel = t.offered(f.Plain)
	if t.device.Supports(row.texel, icd.UsageSampled) {
		f.Texel = row.texel
	}
}

// decodedTexel is the format that compress.Decode writes.
func decodedTexel(scheme compress.Scheme) icd.Format {
	switch scheme {
	case compress.RGTC1, compress.EAC1:
		return icd.R16Unorm
	case compress.RGTC1Signed, compress.EAC1Signed:
		return icd.R16Snorm
	case compress.RGTC2, compress.EAC2:
		return icd.RG16Unorm
	case compress.RGTC2Signed, compress.EAC2Signed:
		return icd.RG16Snorm
	case compress.BPTCFloat, compress.BPTCFloatSigned:
		return icd.RGBA16Float
	}
	return icd.RGBA8Unorm
}

func (t *Table) addUnsized(row unsized) {
	f := *t.formats[row.sized]
	f.Enum, f.Image, f.BufferTexel = row.name, false, icd.NoFormat
	t.formats[row.name] = &f
	if row.generic != 0 {
		generic := f
		generic.Enum, generic.Generic = f.Base, true
		t.formats[row.generic] = &generic
	}
	if row.number != 0 {
		number := f
		number.Enum, number.Legacy = row.number, true
		t.formats[row.number] = &number
	}
}

// Components is how many components the base format has.
func (f *Format) Components() int {
	switch f.Base {
	case gl.RG, gl.LUMINANCE_ALPHA, gl.DEPTH_STENCIL:
		return 2
	case gl.RGB:
		return 3
	case gl.RGBA:
		return 4
	}
	return 1
}
