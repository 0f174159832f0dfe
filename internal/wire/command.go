package wire

// An Opcode numbers a command. The numbers change from build to build, so records are never written to disk.
type Opcode uint16

// Two records stand for calls that could not be encoded.
const (
	// OpUnknown is a call of an exported name that has no opcode. Its one span is the name.
	OpUnknown Opcode = iota
	// OpShort is a call whose array was too short. Its scalars are the opcode, the length and the length needed.
	OpShort
	// FirstCommand is the opcode of the first GL command.
	FirstCommand
)

// A Command is what gl.xml and the specification say about an opcode.
type Command struct {
	Name string
	// Extensions names those that have the command, with spaces between.
	Extensions string
	// Alias is the command that this one is another name for, if any.
	Alias Opcode
	// Version is the first version that has the command, as 46 for 4.6, or 0 for none.
	Version uint8
	Spans   uint8
	Traits  Traits
}

// Traits are the rules that apply to a command before it runs.
type Traits uint8

const (
	// Legacy commands are absent from the core profile.
	Legacy Traits = 1 << iota
	// InsideBegin commands are allowed between glBegin and glEnd (10.7.5).
	InsideBegin
	// Listable commands are compiled into an open display list (21.4.1).
	Listable
	// Borrows marks commands that read client memory of a size that their record does not give.
	Borrows
)

// Command describes the opcode.
func (op Opcode) Command() *Command { return &commands[op] }

// Is reports whether the command has a trait.
func (c *Command) Is(trait Traits) bool { return c.Traits&trait != 0 }
