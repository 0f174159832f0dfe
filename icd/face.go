package icd

import (
	"errors"
	"time"
)

var errPending = errors.New("the Vulkan back end is not built yet")

// ---- Device

// Options configures [Open].
type Options struct {
	// Device picks a device by its index in [Devices] or by part of its name.
	// Empty means GALVAN_DEVICE, and then the best one.
	Device string
	// Disable names rows of the feature table to turn off, beside those in GALVAN_DISABLE.
	Disable []string
	// Validate turns on the validation layer, synchronization checks included,
	// and is given its messages at each flush, wait and close.
	Validate func(message string)
}

// Device is an open Vulkan device.
type Device struct {
	info     DeviceInfo
	features Features
	limits   Limits
}

// Devices lists the machine's Vulkan devices, best first.
func Devices() ([]DeviceInfo, error) { return nil, errPending }

// Open opens a device. Its error names the cause and the remedy.
func Open(options Options) (*Device, error) { return nil, errPending }

// Close waits for the device and frees all that was made from it.
func (d *Device) Close() {}

// Info identifies the device.
func (d *Device) Info() DeviceInfo { return d.info }

// Features is shared and must not be changed.
func (d *Device) Features() *Features { return &d.features }

// Limits is shared and must not be changed.
func (d *Device) Limits() *Limits { return &d.limits }

// Lost reports whether the device has been lost.
func (d *Device) Lost() bool { return false }

// Supports reports whether the format has all of the usages.
func (d *Device) Supports(f Format, usage Usage) bool { return false }

// SampleCounts gives the sample counts of attachments in the format.
func (d *Device) SampleCounts(f Format) SampleCounts { return 1 }

// ArrayFormat gives the format of 1 to 4 channels of 8, 16 or 32 bits, or NoFormat.
func ArrayFormat(numeric Numeric, bits, channels int) Format { return NoFormat }

// Bytes is the size of a texel, or of a compressed block. For depth and
// stencil see [Encoder.Upload].
func (f Format) Bytes() int { return 0 }

// Compressed reports whether the format is stored in blocks of 4 by 4.
func (f Format) Compressed() bool { return false }

// Aspects gives the format's planes.
func (f Format) Aspects() Aspect { return 0 }

// Numeric says how the colour or depth is read.
func (f Format) Numeric() Numeric { return 0 }

// ---- Buffers

// Memory says where a buffer should live.
type Memory uint8

// The kinds of memory. Every operation works on each, except that a persistent map needs a host kind.
const (
	DeviceMemory   Memory = iota // written rarely
	HostMemory                   // written often by the host; coherent
	ReadbackMemory               // read by the host; coherent
)

// Buffer is a run of bytes that can be used in any way. Its storage may be
// swapped for a new one while the old is busy; bindings follow.
type Buffer struct{ size int }

// BufferRange is a part of a buffer. It is cut to fit the buffer when used, and a nil Buffer reads as zeros.
type BufferRange struct {
	Buffer       *Buffer
	Offset, Size int
}

// NewBuffer makes a buffer of zeros. The size may be 0.
func (d *Device) NewBuffer(size int, memory Memory) (*Buffer, error) { return nil, errPending }

// Size is the buffer's size in bytes.
func (b *Buffer) Size() int { return b.size }

// Whole is the range of all of the buffer, which may be nil.
func (b *Buffer) Whole() BufferRange { return BufferRange{} }

// Busy reports whether unfinished work uses the buffer.
func (b *Buffer) Busy() bool { return false }

// Release frees the buffer once the device is done with it.
func (b *Buffer) Release() {}

// WriteBuffer stores data after all earlier commands, and never waits.
func (e *Encoder) WriteBuffer(b *Buffer, offset int, data []byte) {}

// ReadBuffer gives the range's bytes, waiting only if the device has writes to it pending.
// They must not be changed, and last until the buffer is next written, read or released.
// It gives nil on failure.
func (e *Encoder) ReadBuffer(r BufferRange) []byte { return nil }

// DiscardBuffer leaves the contents undefined, so that the next write or map need not wait.
func (e *Encoder) DiscardBuffer(b *Buffer) {}

// CopyBuffer copies src, which must not overlap the destination.
func (e *Encoder) CopyBuffer(dst *Buffer, offset int, src BufferRange) {}

// FillBuffer repeats the pattern, whose length divides the range's size.
func (e *Encoder) FillBuffer(r BufferRange, pattern []byte) {}

// MapFlags says how a mapping is used.
type MapFlags uint8

// The map flags.
const (
	MapRead MapFlags = 1 << iota
	MapWrite
	MapDiscardRange
	MapDiscardBuffer
	MapUnsynchronized
	MapFlushExplicit // only what FlushMapped names is written back
	MapPersistent    // the buffer stays usable, and is coherent, while mapped
)

// MapBuffer gives the range as memory outside Go's heap, aligned to 64 bytes less its offset.
// A buffer has one mapping at a time.
func (e *Encoder) MapBuffer(r BufferRange, flags MapFlags) ([]byte, error) { return nil, errPending }

// FlushMapped publishes writes to a part of the mapping; offset counts from the mapping's start.
func (e *Encoder) FlushMapped(b *Buffer, offset, size int) {}

// UnmapBuffer ends the mapping.
func (e *Encoder) UnmapBuffer(b *Buffer) {}

// Stream gives space for data that is used at once: fill the bytes, then bind
// or copy from the range. It lasts until the next draw and for as long after as it stays
// bound as a vertex or index buffer. The offset is a multiple of align, which
// need not be a power of two. On failure the range is empty, the bytes are
// scratch and Err reports why.
func (e *Encoder) Stream(size, align int) (BufferRange, []byte) {
	return BufferRange{}, make([]byte, size)
}

// ---- Images

// Shape is the dimensionality of an image or view.
type Shape uint8

// The shapes. For an image, a shape and its array are the same.
const (
	Shape1D Shape = iota
	Shape2D
	Shape3D
	ShapeCube
	Shape1DArray
	Shape2DArray
	ShapeCubeArray
)

// ImageDesc describes an image. Counts of 0 mean 1. An image has every usage
// that its format supports, except storage, which must be asked for.
type ImageDesc struct {
	Shape                Shape
	Format               Format
	Width, Height, Depth int
	Layers               int // six for each cube
	Levels               int
	Samples              int
	Storage              bool // may be bound as a storage image
	// Mutable lets views have any format of the same size. A format's sRGB or linear twin is always allowed.
	Mutable bool
}

// Image is a texture or render target.
type Image struct{ desc ImageDesc }

// NewImage makes an image of zeros.
func (d *Device) NewImage(desc ImageDesc) (*Image, error) { return nil, errPending }

// Desc describes the image, with counts of 0 made 1.
func (m *Image) Desc() ImageDesc { return m.desc }

// LevelSize gives the size of a level; depth counts slices or layers.
func (m *Image) LevelSize(level int) (width, height, depth int) { return }

// Release frees the image and its views once the device is done with them.
func (m *Image) Release() {}

// Channel is the source of one channel of a view.
type Channel uint8

// The channel sources.
const (
	ChannelSame Channel = iota
	ChannelZero
	ChannelOne
	ChannelRed
	ChannelGreen
	ChannelBlue
	ChannelAlpha
)

// Swizzle gives the sources of red, green, blue and alpha. Its zero value changes nothing.
type Swizzle [4]Channel

// ViewDesc describes a view. As a target, a view's shape, swizzle and aspect
// are ignored, and the layers of a 3D image are its slices.
type ViewDesc struct {
	Shape         Shape
	Format        Format // NoFormat means the image's
	Aspect        Aspect // the plane to sample; 0 means colour, else depth, else stencil
	Swizzle       Swizzle
	Level, Levels int // Levels 0 means all the rest
	Layer, Layers int // Layers 0 means all the rest that the shape can show
}

// View is a way to see a part of an image. It lives as long as the image.
type View struct {
	image *Image
	desc  ViewDesc
}

// View finds or makes a view. Equal descriptions give the same pointer.
func (m *Image) View(desc ViewDesc) *View { return nil }

// Image is the image that the view shows.
func (v *View) Image() *Image { return v.image }

// Desc describes the view, with the defaults filled in.
func (v *View) Desc() ViewDesc { return v.desc }

// Region is a box in one level of an image. Z and Depth count the slices of
// a 3D image and the layers of any other, 1D arrays too. Height and Depth of 0 mean 1.
type Region struct {
	Image                *Image
	Level                int
	Aspect               Aspect // 0 means all of the format's; uploads and downloads take exactly one
	X, Y, Z              int
	Width, Height, Depth int
}

// Pitch is the spacing in texels of rows and slices in a buffer; 0 means tight.
type Pitch struct{ RowLength, ImageHeight int }

// Upload gives tightly packed space for the region's texels, to be filled
// before the next call on the encoder. A depth texel takes 2 bytes in D16Unorm,
// else 4 (24-bit depth is in the low bits); a stencil texel takes 1.
func (e *Encoder) Upload(dst Region) []byte { return nil }

// Download waits for the region's texels and gives them packed as for Upload.
// They last until the next Download. It gives nil on failure.
func (e *Encoder) Download(src Region) []byte { return nil }

// CopyBufferToImage copies texels as they are; offset is a multiple of 4 and of the texel's size.
func (e *Encoder) CopyBufferToImage(dst Region, src *Buffer, offset int, pitch Pitch) {}

// CopyImageToBuffer is the reverse of CopyBufferToImage.
func (e *Encoder) CopyImageToBuffer(dst *Buffer, offset int, pitch Pitch, src Region) {}

// CopyImage copies bits between images with the same texel or block size and
// sample count. The size is that of src.
func (e *Encoder) CopyImage(dst, src Region) {}

// ClearValue holds a value for each aspect. Color has the bits of floats, or
// integers for an integer format.
type ClearValue struct {
	Color   [4]uint32
	Depth   float32
	Stencil uint8
}

// ClearImage fills a region of an uncompressed image.
func (e *Encoder) ClearImage(dst Region, value ClearValue) {}

// Clear describes a clear of the current targets, in all their layers.
type Clear struct {
	Color       [MaxColorTargets]ColorMask // the channels to write in each target
	Depth       bool
	StencilMask uint8 // the bits to write
	Value       ClearValue
	Scissored   bool
	Scissor     Rect
}

// Clear clears the targets. Of the encoder's other state only the condition applies.
func (e *Encoder) Clear(c Clear) {}

// Corners is a rectangle from one corner to the opposite one, in either order.
type Corners struct{ X0, Y0, X1, Y1 int }

// Blit describes a scaled copy from the first level and layer of one view to
// those of another. The views' formats and the swizzle of Src apply; their shapes do not matter, and
// the layer of a 3D image is a slice. The rectangles may reach outside the
// images: pixels whose source is outside are left alone. Multisampled
// sources are averaged (integers, depth and stencil take sample 0) unless Dst has as many samples.
type Blit struct {
	Src, Dst    *View
	From, To    Corners
	Aspect      Aspect // 0 means all that both have
	Linear      bool
	Scissored   bool
	Scissor     Rect
	Conditional bool // obey SetCondition
}

// Blit copies between views and leaves the encoder's state as it was.
func (e *Encoder) Blit(b Blit) {}

// GenerateMipmaps fills each of the view's levels after the first from the one before, in all its layers.
// It reports false, and does nothing, if the device cannot write the format.
func (e *Encoder) GenerateMipmaps(v *View) bool { return false }

// ---- Samplers

// Filter chooses between or mixes neighbouring texels.
type Filter uint8

// The filters.
const (
	Nearest Filter = iota
	Linear
)

// Wrap says what lies outside a texture.
type Wrap uint8

// The wrap modes.
const (
	Repeat Wrap = iota
	MirroredRepeat
	ClampToEdge
	ClampToBorder
	MirrorClampToEdge
)

// SamplerDesc describes a sampler.
type SamplerDesc struct {
	Mag, Min, Mip           Filter
	Mipmapped               bool // else only the view's first level is read
	Wrap                    [3]Wrap
	Compared                bool
	Compare                 Compare
	Seamless                bool
	IntegerBorder           bool
	Border                  [4]uint32 // the bits of floats, or integers
	MinLOD, MaxLOD, LODBias float32
	Anisotropy              float32 // off at 1 or less
}

// Sampler says how a texture is read. It needs no release.
type Sampler struct{}

// Sampler finds or makes a sampler.
func (d *Device) Sampler(desc SamplerDesc) *Sampler { return nil }

// ---- Programs

// Stage is a shader stage.
type Stage uint8

// The stages.
const (
	Vertex Stage = iota
	TessControl
	TessEvaluation
	Geometry
	Fragment
	Compute
	StageCount
)

// Stages is a set of stages: Stage s is bit 1<<s.
type Stages uint8

// BindingKind is the sort of resource at a binding.
type BindingKind uint8

// The binding kinds.
const (
	Constants BindingKind = iota // a uniform buffer fed by SetConstants; one stage only
	UniformBuffer
	StorageBuffer
	Texture // an image with its sampler
	StorageImage
	TexelBuffer
	StorageTexelBuffer
)

// Binding is a resource of descriptor set 0.
type Binding struct {
	Number   int
	Kind     BindingKind
	Count    int // of an array; 0 means 1
	Stages   Stages
	Size     int  // of Constants, in bytes
	ReadOnly bool // a storage resource that no stage writes
	// What the shader declares, so that an empty binding can be given a stand-in.
	Shape                Shape
	Numeric              Numeric // Uint, Sint, or anything else for floats
	Shadow, Multisampled bool
}

// ProgramDesc describes a program.
type ProgramDesc struct {
	// Code is the SPIR-V of each stage, with the entry point "main": compute
	// alone, or vertex with any others. Tessellation needs both its stages.
	Code     [StageCount][]uint32
	Bindings []Binding
}

// Program is a set of shaders that run together.
type Program struct{}

// NewProgram makes a program. Its pipelines are built as draws need them.
func (d *Device) NewProgram(desc ProgramDesc) (*Program, error) { return nil, errPending }

// Release frees the program once the device is done with it.
func (p *Program) Release() {}

// ---- Encoder

// Encoder records commands. Its setters are cheap and drop what changes nothing.
// A command that fails is skipped and remembered for Err.
type Encoder struct{}

// NewEncoder makes an encoder.
func (d *Device) NewEncoder() (*Encoder, error) { return nil, errPending }

// Release finishes the encoder's work and frees it.
func (e *Encoder) Release() {}

// Err gives the first failure since the last call, or nil.
func (e *Encoder) Err() error { return nil }

// Flush hands the recorded work to the device.
func (e *Encoder) Flush() {}

// Finish flushes and waits for the work to end.
func (e *Encoder) Finish() {}

// Counters is running totals of an encoder's work.
type Counters struct {
	Draws, SpecializedDraws, Dispatches uint64
	PipelineCompiles                    uint64 // on the drawing goroutine
	Passes, Barriers, Submits, Waits    uint64
}

// Counters gives the totals so far.
func (e *Encoder) Counters() Counters { return Counters{} }

// SetTargets sets what draws and clears write to.
func (e *Encoder) SetTargets(t *Targets) {}

// SetProgram sets the program of draws and dispatches alike, and drops any specialization.
func (e *Encoder) SetProgram(p *Program) {}

// Specialize offers values for a stage's specialization constants, indexed by
// id; nil withdraws them. Draws must give the same result with or without: a
// specialized pipeline is used only once it has been earned and built.
func (e *Encoder) Specialize(stage Stage, values []uint32) {}

// SetConstants copies the contents of the stage's Constants binding. They stay across programs.
func (e *Encoder) SetConstants(stage Stage, data []byte) {}

// BindBuffer sets an element of a UniformBuffer or StorageBuffer binding. Like the other bindings, it stays across programs.
func (e *Encoder) BindBuffer(binding, element int, r BufferRange) {}

// BindTexture sets an element of a Texture binding. The view may be nil, and may be a current target.
func (e *Encoder) BindTexture(binding, element int, v *View, s *Sampler) {}

// BindImage sets an element of a StorageImage binding. The view may be nil.
func (e *Encoder) BindImage(binding, element int, v *View) {}

// BindTexelBuffer sets an element of a TexelBuffer or StorageTexelBuffer binding.
func (e *Encoder) BindTexelBuffer(binding, element int, r BufferRange, f Format) {}

// SetVertexAttributes sets the source of each input of the vertex stage.
func (e *Encoder) SetVertexAttributes(attributes []VertexAttribute) {}

// SetVertexBuffer sets one vertex buffer.
func (e *Encoder) SetVertexBuffer(index int, b VertexBuffer) {}

// SetIndexBuffer sets the index buffer; its offset is a multiple of the type's size.
func (e *Encoder) SetIndexBuffer(r BufferRange, t IndexType) {}

// SetAssembly sets how vertices make primitives.
func (e *Encoder) SetAssembly(a Assembly) {}

// SetRaster sets the rasterizer's state.
func (e *Encoder) SetRaster(r Raster) {}

// SetMultisample sets the state of coverage.
func (e *Encoder) SetMultisample(m Multisample) {}

// SetDepthStencil sets the depth and stencil tests.
func (e *Encoder) SetDepthStencil(s DepthStencil) {}

// SetBlend sets the state of colour output.
func (e *Encoder) SetBlend(b *Blend) {}

// SetViewports sets the viewports, each with its scissor. Scissors are cut to
// the targets, and a viewport past the end of scissors has none.
func (e *Encoder) SetViewports(viewports []Viewport, scissors []Rect) {}

// Draw describes a draw.
type Draw struct {
	Indexed                  bool
	First, Count             int // vertices, or indices
	BaseVertex               int // added to each index
	FirstInstance, Instances int // no instances draw nothing
}

// Draw draws.
func (e *Encoder) Draw(d Draw) {}

// MultiDraw makes draws that are all indexed or all not, and that shaders see numbered from 0.
func (e *Encoder) MultiDraw(draws []Draw) {}

// Indirect describes draws whose arguments lie in a buffer, in the layout that OpenGL and Vulkan share.
type Indirect struct {
	Indexed        bool
	Buffer         *Buffer
	Offset, Stride int // Stride 0 means tight
	Count          int // the most, if there is a CountBuffer
	CountBuffer    *Buffer
	CountOffset    int
}

// DrawIndirect draws with arguments from a buffer.
func (e *Encoder) DrawIndirect(d Indirect) {}

// Dispatch runs the compute program.
func (e *Encoder) Dispatch(x, y, z int) {}

// DispatchIndirect runs the compute program with group counts from a buffer.
func (e *Encoder) DispatchIndirect(b *Buffer, offset int) {}

// Barrier makes what earlier shaders stored, and what earlier draws wrote to
// targets that are also bound as textures, visible to later draws. Every other hazard is met without it.
func (e *Encoder) Barrier() {}

// ---- Transform feedback

// Capture holds the buffers of a transform feedback and how far each is filled.
type Capture struct{}

// NewCapture makes a capture.
func (d *Device) NewCapture() (*Capture, error) { return nil, errPending }

// Release frees the capture once the device is done with it.
func (c *Capture) Release() {}

// Reset gives the capture new buffers, to be filled from their start.
func (c *Capture) Reset(buffers []BufferRange) {}

// SetCapture makes draws append to c. Nil pauses or ends; setting c again resumes.
func (e *Encoder) SetCapture(c *Capture) {}

// DrawCaptured draws as many vertices, of stride bytes each, as one of the capture's buffers holds.
func (e *Encoder) DrawCaptured(c *Capture, buffer, stride, instances int) {}

// ---- Queries and fences

// QueryKind is what a query measures.
type QueryKind uint8

// The query kinds. Times are in nanoseconds.
const (
	SamplesPassed QueryKind = iota
	AnySamplesPassed
	TimeElapsed
	Timestamp // has an end and no beginning
	PrimitivesGenerated
	PrimitivesCaptured
	StreamOverflow // 1 if the stream's capture ran out of room
	AnyStreamOverflow
	VerticesSubmitted
	PrimitivesSubmitted
	VertexInvocations
	GeometryInvocations
	GeometryPrimitives
	ClippingInput
	ClippingOutput
	FragmentInvocations
	ControlPatches
	EvaluationInvocations
	ComputeInvocations
)

// Query measures draws and dispatches, but not clears and blits. It can be begun again and again.
type Query struct{}

// NewQuery makes a query; stream is the vertex stream for the kinds that have one.
func (d *Device) NewQuery(kind QueryKind, stream int) *Query { return nil }

// Release frees the query once the device is done with it.
func (q *Query) Release() {}

// BeginQuery starts measuring from 0. Any queries may be active together.
func (e *Encoder) BeginQuery(q *Query) {}

// EndQuery stops measuring, or takes a Timestamp.
func (e *Encoder) EndQuery(q *Query) {}

// QueryResult gives an ended query's result if it is ready or wait is set. It flushes as needed.
func (e *Encoder) QueryResult(q *Query, wait bool) (result uint64, ready bool) { return 0, true }

// QueryCopy says what CopyQueryResult stores.
type QueryCopy struct {
	Availability bool // store 1 or 0 for whether the result is ready, instead of it
	Wait         bool // else a result that is not ready stores nothing
	Wide         bool // 64 bits, not 32
	Signed       bool // saturate at the greatest signed value
}

// CopyQueryResult stores an ended query's result in a buffer.
func (e *Encoder) CopyQueryResult(dst *Buffer, offset int, q *Query, how QueryCopy) {}

// Condition makes draws, dispatches and clears depend on an ended query's result not being 0.
type Condition struct {
	Query    *Query // nil means always
	Inverted bool
	Wait     bool // else they may run while the result is not ready
}

// SetCondition sets the condition.
func (e *Encoder) SetCondition(c Condition) {}

// Now reads the clock of Timestamp queries.
func (e *Encoder) Now() uint64 { return 0 }

// Fence marks a point in the device's work. It needs no release, and any goroutine may use it.
// Work that any encoder flushes later runs after it.
type Fence struct{}

// Fence flushes and marks the end of the work so far.
func (e *Encoder) Fence() Fence { return Fence{} }

// Wait reports whether the point was reached within the timeout; 0 polls. A lost device has reached every point.
func (f Fence) Wait(timeout time.Duration) bool { return true }

// ---- Windows

// WindowSystem says what a Window's handles are.
type WindowSystem uint8

// The window systems.
const (
	Xlib    WindowSystem = iota // Display* and Window
	XCB                         // xcb_connection_t* and xcb_window_t
	Wayland                     // wl_display* and wl_surface*
)

// Window is a native window.
type Window struct {
	System          WindowSystem
	Display, Handle uintptr
}

// Swapchain shows images in a window.
type Swapchain struct{}

// NewSwapchain attaches to a window, with a swap interval of 1.
func (d *Device) NewSwapchain(w Window) (*Swapchain, error) { return nil, errPending }

// Size asks for the window's size. On Wayland, where the picture sets the size, it is that of the last one.
func (s *Swapchain) Size() (width, height int, err error) { return 0, 0, errPending }

// SetInterval sets the swap interval: 0 does not wait for the display, and a negative one waits unless late.
func (s *Swapchain) SetInterval(interval int) {}

// Release detaches from the window.
func (s *Swapchain) Release() {}

// Present flushes and shows a colour image, upright, resolved, and with no sRGB
// conversion. It follows the window's size, and waits while too many frames are in flight.
func (e *Encoder) Present(s *Swapchain, m *Image) error { return errPending }
