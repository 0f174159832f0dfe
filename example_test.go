package galvan_test

import (
	"fmt"
	"log"

	"github.com/galvan-gl/galvan"
)

func Example() {
	gl, err := galvan.NewContext(galvan.Options{Width: 64, Height: 64})
	if err != nil {
		log.Fatal(err)
	}
	defer gl.Close()
	gl.ClearColor(0, 1, 0, 1)
	gl.Clear(galvan.COLOR_BUFFER_BIT)
	fmt.Println(gl.Image().At(0, 0))
	// Output: {0 255 0 255}
}
