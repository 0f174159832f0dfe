package render

import (
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/state/internal/model"
)

// GALVAN_DUMP names a folder that gets every shader, for bug reports. Files are named for their contents, so
// that a shader is written once however often it is compiled.

// reportRequest follows the news of a fault in Galvan's own shaders.
const reportRequest = "please report it, with the files that GALVAN_DUMP=folder writes"

var stageSuffixes = [glsl.StageCount]string{"vert", "tesc", "tese", "geom", "frag", "comp"}

// DumpShader saves a shader, and beside it any log, unless the folder is empty. The prefix says where the shader comes from.
func DumpShader(folder, prefix string, stage glsl.Stage, sources []string, log string) {
	if folder == "" {
		return
	}
	source := []byte(strings.Join(sources, ""))
	path := filepath.Join(folder, fmt.Sprintf("%s-%08x.%s", prefix, crc32.ChecksumIEEE(source), stageSuffixes[stage]))
	err := errors.Join(os.MkdirAll(folder, 0o777), os.WriteFile(path, source, 0o666))
	if err == nil && log != "" {
		err = os.WriteFile(path+".log", []byte(log), 0o666)
	}
	if err != nil {
		model.LogLine(fmt.Sprintf("GALVAN_DUMP: %v", err))
	}
}
