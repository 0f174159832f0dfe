package glsl

import "github.com/galvan-gl/galvan/internal/gl"

// Emitted is a combination of stages as Vulkan GLSL, with the bindings, inputs and uploads that it needs.
type Emitted struct {
	// Modules holds nil for a stage that does not run. It may have stages that the combination lacks.
	Modules [StageCount]*Module
	// Bindings are those of descriptor set 0. Each serves one stage.
	Bindings []Binding
	// Inputs are the vertex inputs.
	Inputs []Input
	// ColorOutputs has a bit for each colour target that is written.
	ColorOutputs uint8
	// Log is nil unless Variant.Log asks for one.
	Log *Log
	// Linking cannot bound these: the locations of a control stage's outputs, which are not packed, and those of a
	// generated geometry stage's inputs.
	ControlLocations, RelayedLocations int
}

// Module is one stage in Vulkan GLSL.
//
// Its internal block holds the loose uniforms, then the subroutine selections, then Values.
type Module struct {
	Source string
	// BlockSize is the internal block's size, a multiple of 16. It is 0 if there is none.
	BlockSize int
	// Selections is the offset of the selection table: one word for each subroutine uniform location.
	Selections int
	Values     []Value
	// Tables is the content of the binding UniformTables or StorageTables, if the stage has one.
	Tables []byte
	// Inputs and Outputs list the varyings that a standalone module shares with the stages before and after it.
	Inputs, Outputs []Varying
}

// Varying is a scalar, vector or matrix, or an array of them, at a Vulkan location.
type Varying struct {
	Name     string
	Type     gl.Enum
	Location int
}

// DynamicSelection is the default of the specialization constants, and lets the selection table decide.
// Any other value fixes the subroutine at the location that is the constant's id.
const DynamicSelection = 0xffffffff

// Value is a piece of OpenGL's state in an internal block.
type Value struct {
	Name ValueName
	// Count elements of an array are stored, from Index on, 16 bytes a column. What is no array has 0 and 1.
	Index, Count  int
	Offset        int
	Kind          Kind
	Columns, Rows int
	Bytes         string // the content of a ConstantTable
}

// ValueName names a Value: a built-in uniform without its index ("gl_ModelViewMatrix", "gl_ClipPlane",
// "gl_LightSource.diffuse", "gl_DepthRange.near", "gl_NumSamples"), or one of the constants.
type ValueName string

// The values that only lowered code reads.
const (
	AlphaReference    ValueName = "alphaReference"    // float
	FramebufferHeight ValueName = "framebufferHeight" // float
	StatePointSize    ValueName = "pointSize"         // float
	PolygonStipple    ValueName = "polygonStipple"    // uvec4[8]: 32 rows from the bottom; bit x is column x
	OuterLevels       ValueName = "outerLevels"       // vec4: PATCH_DEFAULT_OUTER_LEVEL
	InnerLevels       ValueName = "innerLevels"       // vec2
	EnabledClips      ValueName = "enabledClips"      // int: a bit for each clip distance
	IndexedDraw       ValueName = "indexedDraw"       // int: 1 if the draw has indices, else 0
	BaseInstance      ValueName = "baseInstance"      // int: see Target
	DrawNumber        ValueName = "drawNumber"        // int: gl_DrawID in a capture pass, with Target.NoDrawParameters
	// PixelPlacement is a vec4: the window coordinates of the corner of a pixel rectangle's first pixel, and its zoom.
	PixelPlacement ValueName = "pixelPlacement"
	// BitmapBits is an array of uvec4 with a bit for each pixel, row by row from the lowest bit. It repeats every
	// BitmapWidth and BitmapHeight pixels.
	BitmapBits ValueName = "bitmapBits"
	// OutlineFaces is a vec4: 1 to draw front faces, 1 to draw back faces, 1 or -1 as counter-clockwise is front
	// or back, and the polygon offset's factor.
	OutlineFaces ValueName = "outlineFaces"
	// OutlineOffset is a vec4 in normalized device coordinates: a pixel's width and height, and the polygon
	// offset's constant and clamp.
	OutlineOffset ValueName = "outlineOffset"
	// LookupSwizzle is a vec4 that gives the source of each channel where no view can: for shadow2D and its like, and
	// for Variant.SwizzledBuffers. 1 is zero, 2 one, 3 the first channel and 4 the second. Its Index is into Units.
	LookupSwizzle ValueName = "lookupSwizzle"
	// BorderColor is a uvec4: the bits of a border colour after the view's swizzle, with zero for a constant channel.
	// Its Index is into Units.
	BorderColor ValueName = "borderColor"
	// WindowScale is a vec4 that takes normalized device coordinates to the window's: a scale and an offset.
	WindowScale ValueName = "windowScale"
	// LinePattern is a vec2: the line stipple's bits and its factor.
	LinePattern ValueName = "linePattern"
	// ConstantTable is an array of uvec4: the stage's constant tables, where they have no buffer of their own.
	ConstantTable ValueName = "constantTable"
	// AtomicOffset is a uint: the words between the start of an atomic counter buffer's descriptor, which the
	// device aligns, and the start of its bound range. Its Index is the binding point.
	AtomicOffset ValueName = "atomicOffset"
)

// BindingKind tells what is bound at a binding.
type BindingKind uint8

// The binding kinds, with what Binding.Index is for each. Indices belong to the program of the binding's stage.
const (
	InternalBlock      BindingKind = iota
	UniformBlock                   // an index under gl.UNIFORM_BLOCK
	StorageBlock                   // an index under gl.SHADER_STORAGE_BLOCK
	AtomicBuffer                   // a binding point of ATOMIC_COUNTER_BUFFER, as a storage buffer
	SamplerBinding                 // an index into Units
	ImageBinding                   // an index into Units
	PixelsBinding                  // nothing: it is the sampler of Variant.Pixels
	BorderBinding                  // an index into Units, whose texture it reads with a white border
	ImageBitsBinding               // an index into Units, whose image of floats it shows as uints
	LogBinding                     // nothing: it is the storage buffer of Variant.Log
	CapturePlanBinding             // nothing: it is the storage buffer that holds the plan of a capture pass
	CaptureBinding                 // a transform feedback buffer, as a storage buffer of a capture pass
	UniformTables                  // nothing: it is a uniform buffer that holds Module.Tables
	StorageTables                  // nothing: it is a storage buffer that holds Module.Tables
)

// Binding is a descriptor binding.
type Binding struct {
	Number int // its position in Bindings, unless standalone
	Kind   BindingKind
	Stage  Stage
	// Count descriptors are taken from Index on. Only an array of blocks has more than one.
	Index, Count int
	ReadOnly     bool
	// Texture describes a sampler or image. A rectangle is declared as 2D, with normalized coordinates.
	Texture Texture
	// Format is an image's format qualifier, such as gl.RGBA8, or 0.
	Format gl.Enum
}

// Input is a vertex input of four components.
type Input struct {
	Location int // its position in Inputs, unless standalone
	Slot     int
	Kind     Kind // Float, Int, Uint or Double
	// A Double input is a uvec4 that holds two doubles: the first two, or with Upper those 16 bytes on.
	Upper bool
}
