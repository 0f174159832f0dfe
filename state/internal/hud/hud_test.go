package hud

import (
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func TestPanelShowsRateDrawsAndCompiles(t *testing.T) {
	var panel Panel
	start := time.Unix(1, 0)
	for frame := range 27 {
		panel.Record(start.Add(time.Duration(frame)*20*time.Millisecond), Totals{Draws: 30 * uint64(frame), Compiles: uint64(frame / 26)})
	}
	if diff := cmp.Diff([lines]string{"50 FPS 20.0 MS", "30 DRAWS", "1 COMPILES"}, panel.text); diff != "" {
		t.Errorf("text (-want +got):\n%s", diff)
	}
	pixels := make([]byte, 4*Width*Height)
	panel.Paint(pixels)
	at := func(x, y int) color { return color(pixels[4*(y*Width+x):]) }
	newest := margin + graphFrames - 1
	got := []color{at(newest, margin), at(newest-1, margin), at(newest, margin+graphHeight-1), at(margin, margin)}
	if diff := cmp.Diff([]color{orange, green, background, background}, got); diff != "" {
		t.Errorf("graph (-want +got):\n%s", diff)
	}
}
