// Generate writes every file that is derived from gl.xml. Run it from the module's root.
package main

import (
	"log"

	"github.com/galvan-gl/galvan/internal/generate/registry"
)

func main() {
	r, err := registry.Read("/usr/share/khronos-api/gl.xml")
	if err != nil {
		log.Fatal(err)
	}
	if err := enumConstants(r.Enums).save("internal/gl/enums_generated.go"); err != nil {
		log.Fatal(err)
	}
}
