package render

import (
	"testing"

	"github.com/galvan-gl/galvan/icd"
	"github.com/google/go-cmp/cmp"
)

func TestFewSurvivorsKeepFewPages(t *testing.T) {
	const pages, inPage = 20, pageSize / largestPaged
	device, err := icd.Open(icd.Options{Validate: func(message string) { t.Error(message) }})
	if err != nil {
		t.Fatal(err)
	}
	defer device.Close()
	var r Renderer
	if r.Device = device; r.Open(nil) != nil {
		t.Fatal("the renderer did not open")
	}
	all := make([]residentData, pages*inPage)
	// countPages puts what is alive on the device, as drawing it would.
	countPages := func() int {
		seen := map[*icd.Buffer]bool{}
		for i := range all {
			if span := r.residentRange(&all[i], &r.drawing.pages.vertices); span.Size > 0 {
				seen[span.Buffer] = true
			}
		}
		return len(seen)
	}
	for i := range all {
		all[i], _ = r.newResidentData(make([]byte, largestPaged))
	}
	before := countPages()
	for i := range all {
		if i%inPage != 0 {
			all[i].release()
		}
	}
	countPages()
	if diff := cmp.Diff([]int{pages, 1}, []int{before, countPages()}); diff != "" {
		t.Errorf("pages before and after (-want +got):\n%s", diff)
	}
}
