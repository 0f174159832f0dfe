package main

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/galvan-gl/galvan/internal/glsl"
)

// stageSuffixes are glslang's names for the stages, and otherStageNames the rest that people use.
var (
	stageSuffixes   = [glsl.StageCount]string{"vert", "tesc", "tese", "geom", "frag", "comp"}
	otherStageNames = [glsl.StageCount][]string{
		{"vs", "vsh", "vp", "vertex"}, {"tcs"}, {"tes"}, {"gs", "gsh", "geometry"}, {"fs", "fsh", "fp", "fragment"}, {"cs", "compute"},
	}
)

func stageNamed(name string) (glsl.Stage, bool) {
	for stage, suffix := range stageSuffixes {
		if name == suffix || slices.Contains(otherStageNames[stage], name) {
			return glsl.Stage(stage), true
		}
	}
	return 0, false
}

// stageOf reads the stage from a name such as light.frag or light.frag.glsl, or else from the flag.
func stageOf(file, flag string) (glsl.Stage, error) {
	name := strings.TrimSuffix(strings.ToLower(file), ".glsl")
	if stage, ok := stageNamed(strings.TrimPrefix(filepath.Ext(name), ".")); ok {
		return stage, nil
	}
	if stage, ok := stageNamed(flag); ok {
		return stage, nil
	}
	return 0, fmt.Errorf("%s: the stage is unknown: end the name with, or give --stage, one of %s", file, strings.Join(stageSuffixes[:], ", "))
}

// readSource returns a file's text as UTF-8, whichever Unicode encoding an editor saved it in.
func readSource(file string) (string, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return "", err
	}
	text := string(data)
	if width, order := encodingOf(data); width > 1 {
		if len(data)%width != 0 {
			return "", fmt.Errorf("%s: the file is UTF-%d, and ends within a character", file, 8*width)
		}
		text = decode(data, width, order)
	}
	return strings.TrimPrefix(text, "\uFEFF"), nil
}

// encodingOf needs no byte-order mark, since GLSL begins with an ASCII character and has no NUL.
func encodingOf(data []byte) (width int, order binary.ByteOrder) {
	switch {
	case len(data) >= 4 && data[0] != 0 && data[2] == 0 && data[3] == 0:
		return 4, binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0, 0}):
		return 4, binary.BigEndian
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}) || bytes.HasPrefix(data, []byte{0}):
		return 2, binary.BigEndian
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}) || len(data) >= 2 && data[1] == 0:
		return 2, binary.LittleEndian
	}
	return 1, nil
}

func decode(data []byte, width int, order binary.ByteOrder) string {
	var units []uint16
	for unit := range slices.Chunk(data, width) {
		if width == 2 {
			units = append(units, order.Uint16(unit))
		} else {
			units = utf16.AppendRune(units, rune(order.Uint32(unit)))
		}
	}
	return string(utf16.Decode(units))
}

var logPosition = regexp.MustCompile(`^\d+:(\d+)\((\d+)\): `)

// withFileName rewrites a GL log in the form that editors jump to.
func withFileName(log, file string) string {
	var out strings.Builder
	for line := range strings.Lines(log) {
		out.WriteString(file + ":")
		if position := logPosition.FindStringSubmatch(line); position != nil {
			out.WriteString(position[1] + ":" + position[2] + ":")
			line = line[len(position[0]):]
		}
		out.WriteString(" " + line)
	}
	return out.String()
}
