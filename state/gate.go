package state

// gate holds the conditions under which a command cannot simply run. Each command knows the conditions that
// concern it, so the decoder's usual cost is one AND.
type gate uint8

const (
	// gateBegin is set between glBegin and glEnd, where most commands are INVALID_OPERATION.
	gateBegin gate = 1 << iota
	// gateList is set while a display list is open: listable commands go to recordCommand.
	gateList
	// gateVertices is set while merged immediate-mode vertices wait: flushVertices draws them before any
	// command that could tell.
	gateVertices
	// gateBitmaps is the same for bitmaps and flushBitmaps.
	gateBitmaps
	// gateLost is set for good once the context is lost.
	gateLost
)

// flushWaiting draws what has been held back to be merged. Only vertices or bitmaps wait at one time.
func (c *Context) flushWaiting() {
	c.flushBitmaps()
	c.flushVertices()
}
