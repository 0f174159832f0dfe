package model

import "github.com/galvan-gl/galvan/internal/gl"

// ViewportState maps clip space to the window (13.8.1).
type ViewportState struct {
	Boxes  [MaxViewports]ViewportBox
	Depths [MaxViewports]DepthRange
}

type ViewportBox struct{ X, Y, Width, Height float32 }

type DepthRange struct{ Near, Far float64 }

type ScissorState struct {
	Enabled [MaxViewports]bool
	Boxes   [MaxViewports]ScissorBox
}

type ScissorBox struct{ X, Y, Width, Height int32 }

// ClipState is the shape of the view volume (13.7).
type ClipState struct {
	Origin     gl.Enum
	DepthMode  gl.Enum
	DepthClamp bool
	// Distances are also the fixed-function clip planes.
	Distances [MaxClipDistances]bool
}
