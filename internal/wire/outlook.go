package wire

// An Outlook is what a context says after a batch, so that the C front can serve some later calls by itself.
// It holds until a call changes it, or another context of the share group runs.
type Outlook struct {
	// Lifetime is that of the answer to the batch's last call, and Values the length of a [Constant] one of glGet.
	Lifetime Lifetime
	Values   int
	// Turns is the address of a 32-bit count that grows when another context runs, and Turn is its value now.
	Turns uintptr
	Turn  uint32
	// InsideBegin and Lost each make every question an error.
	InsideBegin, Lost bool
	Buffers           [FollowedBuffers]FollowedBuffer
	// NextSyncs are what the next valid calls of glFenceSync will return, or zeros.
	NextSyncs [KnownSyncs]uint32
}

// KnownSyncs is how many sync objects the front can name ahead.
const KnownSyncs = 4

// A Lifetime says how long an answer may be given again. api/core/request.h has the same values.
type Lifetime uint8

const (
	// Fleeting answers are not to be kept, as after an error.
	Fleeting Lifetime = iota
	// UntilChanged answers hold until a call changes the state.
	UntilChanged
	// Restorable answers hold again once the state is set back to them, since that cannot fail.
	Restorable
	// UntilRelink answers hold until a program is linked or deleted.
	UntilRelink
	// Constant answers hold until the context is lost.
	Constant
)

// FollowedBuffers is how many targets' mappings the front can follow.
const FollowedBuffers = 4

// A FollowedBuffer is the buffer that was last mapped through a target. Its Name is zero if there is none.
type FollowedBuffer struct {
	Target, Name uint32
	// Bound says that the target still holds the buffer.
	Bound, Mapped bool
	// A glMapBufferRange with this Access, within the first Size bytes, would return Memory plus its offset.
	Access uint32
	Memory uintptr
	Size   int
}
