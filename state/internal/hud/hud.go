// Package hud paints the panel that GALVAN_HUD puts over a program's picture.
package hud

import (
	"fmt"
	"time"
)

// The panel's size in pixels.
const (
	Width  = 2*margin + graphFrames
	Height = 3*margin + lines*lineHeight + graphHeight
)

const (
	margin, lines, lineHeight = 6, 3, 14
	graphFrames, graphHeight  = 160, 40
	// graphTop is the frame time at the top of the graph. Its middle line is 60 frames a second.
	graphTop = time.Second / 30
	// refresh is how often the figures change, slowly enough to be read.
	refresh = time.Second / 2
)

type color [4]byte

var (
	background = color{16, 18, 24, 255}
	white      = color{235, 235, 235, 255}
	grey       = color{80, 84, 96, 255}
	green      = color{90, 200, 110, 255}
	orange     = color{240, 150, 50, 255}
)

// Totals are the work done since the context was made.
type Totals struct{ Draws, Compiles uint64 }

// A Panel follows the frames of one window.
type Panel struct {
	last   time.Time
	totals Totals
	frames [graphFrames]frame
	count  int

	// What the text was last worked out from.
	textTime   time.Time
	textTotals Totals
	textCount  int
	text       [lines]string
}

type frame struct {
	took     time.Duration
	compiled bool
}

// Record notes that a frame has ended.
func (p *Panel) Record(now time.Time, totals Totals) {
	if p.last.IsZero() {
		p.textTime, p.textTotals = now, totals
	} else {
		p.frames[p.count%graphFrames] = frame{now.Sub(p.last), totals.Compiles != p.totals.Compiles}
		p.count++
	}
	p.last, p.totals = now, totals
	if passed, frames := now.Sub(p.textTime), p.count-p.textCount; passed >= refresh || p.count == 1 && frames > 0 {
		p.text = [lines]string{
			fmt.Sprintf("%.0f FPS %.1f MS", float64(frames)/passed.Seconds(), 1000*passed.Seconds()/float64(frames)),
			fmt.Sprintf("%d DRAWS", (totals.Draws-p.textTotals.Draws)/uint64(frames)),
			fmt.Sprintf("%d COMPILES", totals.Compiles),
		}
		p.textTime, p.textTotals, p.textCount = now, totals, p.count
	}
}

// A canvas is RGBA pixels of the panel's size, with the bottom row first.
type canvas []byte

func (c canvas) fill(x, y, width, height int, with color) {
	for row := y; row < y+height; row++ {
		for column := x; column < min(x+width, Width); column++ {
			*(*color)(c[4*(row*Width+column):]) = with
		}
	}
}

// Paint fills RGBA pixels of the panel's size, with the bottom row first. A frame that compiled is orange.
func (p *Panel) Paint(pixels []byte) {
	c := canvas(pixels)
	c.fill(0, 0, Width, Height, background)
	for x := range graphFrames {
		f, with := p.frames[(p.count+x)%graphFrames], green
		if f.compiled {
			with = orange
		}
		c.fill(margin+x, margin, 1, int((min(f.took, graphTop)*graphHeight+graphTop-1)/graphTop), with)
	}
	c.fill(margin, margin+graphHeight/2, graphFrames, 1, grey)
	for i, line := range p.text {
		c.write(margin, Height-margin-(i+1)*lineHeight, line)
	}
}
