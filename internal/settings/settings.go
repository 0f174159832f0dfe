// Package settings is the one place that reads the GALVAN_* variables, which docs/command.md describes.
//
// A [Settings] value is read when a device or a context is made, and does not change afterwards.
package settings

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// Settings is what the user has asked for. The zero value asks for nothing, and has no cache.
type Settings struct {
	// Device is a device's number, or a part of its name.
	Device string
	// Disable names rows of icd's feature table.
	Disable     []string
	Subroutines SubroutineForm
	// CacheFolder holds the disk caches. It is empty if there are to be none.
	CacheFolder string

	// GLVersion is the version to report, such as "2.1".
	GLVersion string
	// ExtensionsLength bounds the extension string with its NUL, unless it is 0.
	ExtensionsLength int
	Strict           bool

	Log, HUD   bool
	DumpFolder string
	// SelfCheck has each draw look for state that changed without its dirty bit.
	SelfCheck bool

	// Complaints say which variables were ignored, and why.
	Complaints []string
}

// A SubroutineForm forces one kind of pipeline on shaders that have subroutines. Any other value leaves the choice open.
type SubroutineForm string

const (
	AlwaysGeneric     SubroutineForm = "generic"
	AlwaysSpecialized SubroutineForm = "specialized"
)

// Read takes the settings from the environment.
func Read() Settings {
	s := Settings{
		Device:      os.Getenv("GALVAN_DEVICE"),
		Disable:     strings.Fields(strings.ReplaceAll(os.Getenv("GALVAN_DISABLE"), ",", " ")),
		Subroutines: SubroutineForm(os.Getenv("GALVAN_SUBROUTINES")),
		GLVersion:   os.Getenv("GALVAN_GL_VERSION"),
		Strict:      isOn("GALVAN_STRICT"),
		Log:         isOn("GALVAN_LOG"),
		HUD:         isOn("GALVAN_HUD"),
		DumpFolder:  os.Getenv("GALVAN_DUMP"),
		SelfCheck:   isOn("GALVAN_SELF_CHECK"),
	}
	if root, err := os.UserCacheDir(); err == nil && os.Getenv("GALVAN_CACHE") != "0" {
		s.CacheFolder = filepath.Join(root, "galvan")
	}
	if text := os.Getenv("GALVAN_EXTENSIONS_LENGTH"); text != "" {
		if length, err := strconv.Atoi(text); err == nil && length > 0 {
			s.ExtensionsLength = length
		} else {
			s.Complaints = append(s.Complaints, "GALVAN_EXTENSIONS_LENGTH="+text+" is ignored: it is not a number of bytes")
		}
	}
	return s
}

func isOn(variable string) bool {
	value := os.Getenv(variable)
	return value != "" && value != "0"
}
