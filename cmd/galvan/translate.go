package main

import (
	"encoding/binary"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/spirv"
	"github.com/galvan-gl/galvan/translate"
)

// A translation is what galvan translate was asked for.
type translation struct {
	files                 []string
	output, stage         string
	glsl, reflect, strict bool
	selections            []string
}

func parseTranslation(arguments []string, c console) (*translation, error) {
	t := &translation{}
	flags := newFlags("translate [flags] FILE... -o OUT.spv", c)
	flags.StringVar(&t.output, "o", "", "write SPIR-V to this `file`; several stages go to OUT.vert.spv, OUT.frag.spv and so on")
	flags.StringVar(&t.stage, "stage", "", "the `stage` of files whose names do not say: "+strings.Join(stageSuffixes[:], ", "))
	flags.BoolVar(&t.glsl, "glsl", false, "print the Vulkan GLSL")
	flags.BoolVar(&t.reflect, "reflect", false, "print subroutines, locations, specialization ids and bindings as JSON")
	flags.BoolVar(&t.strict, "strict", false, "refuse what GLSL forbids, even where vendors' drivers accept it")
	flags.Func("select", "fix a subroutine, as `uniform=function`; may be repeated", func(selection string) error {
		t.selections = append(t.selections, selection)
		return nil
	})
	if err := parseAmongFiles(flags, arguments, &t.files); err != nil {
		return nil, err
	}
	if len(t.files) == 0 || t.output == "" && !t.glsl && !t.reflect {
		c.complain("galvan: name at least one file, and one of -o, --glsl and --reflect\n")
		flags.Usage()
		return nil, misused
	}
	return t, nil
}

// parseAmongFiles takes flags before, between and after the files, as compilers do.
func parseAmongFiles(flags *flag.FlagSet, arguments []string, files *[]string) error {
	for {
		if err := parse(flags, arguments); err != nil || flags.NArg() == 0 {
			return err
		}
		*files, arguments = append(*files, flags.Arg(0)), flags.Args()[1:]
	}
}

func translateFiles(arguments []string, c console) error {
	t, err := parseTranslation(arguments, c)
	if err != nil {
		return err
	}
	program, err := t.link(c)
	if err != nil {
		return err
	}
	fixed, err := selectionsOf(program, t.selections)
	if err != nil {
		return err
	}
	target := glsl.Target{Standalone: true, Selected: func(stage glsl.Stage, location int) (int, bool) {
		index, ok := fixed[stageLocation{stage, location}]
		return index, ok
	}}
	emitted := translate.Combine(program.Stages).Emit(glsl.Variant{DepthZeroToOne: true}, target)
	if t.output != "" {
		if err := t.writeModules(emitted, c); err != nil {
			return err
		}
	}
	if t.glsl {
		printSources(emitted, c)
	}
	if t.reflect {
		return printReflection(program, emitted, c)
	}
	return nil
}

func (t *translation) link(c console) (*translate.Program, error) {
	var shaders []*translate.Shader
	ok := true
	for _, file := range t.files {
		stage, err := stageOf(file, t.stage)
		if err != nil {
			return nil, err
		}
		source, err := readSource(file)
		if err != nil {
			return nil, err
		}
		shader := translate.Compile(stage, []string{source}, translate.CompileOptions{Strict: t.strict})
		c.complain("%s", withFileName(shader.Log, file))
		shaders, ok = append(shaders, shader), ok && shader.OK
	}
	if !ok {
		return nil, failed
	}
	program := translate.Link(shaders, translate.LinkOptions{Separable: true, Strict: t.strict})
	c.complain("%s", withFileName(program.Log, strings.Join(t.files, ", ")))
	if !program.OK {
		return nil, failed
	}
	return program, nil
}

func moduleCount(emitted *glsl.Emitted) int {
	return len(slices.DeleteFunc(slices.Clone(emitted.Modules[:]), func(m *glsl.Module) bool { return m == nil }))
}

func printSources(emitted *glsl.Emitted, c console) {
	for stage, module := range emitted.Modules {
		if module != nil && moduleCount(emitted) > 1 {
			c.print("// The %v stage.\n", glsl.Stage(stage))
		}
		if module != nil {
			c.print("%s", module.Source)
		}
	}
}

// writeModules writes nothing unless every stage compiles.
func (t *translation) writeModules(emitted *glsl.Emitted, c console) error {
	var paths []string
	var contents [][]byte
	for stage, module := range emitted.Modules {
		if module == nil {
			continue
		}
		words, err := spirv.Compile(glsl.Stage(stage), module.Source)
		if err != nil {
			return fmt.Errorf("the %v stage: %w", glsl.Stage(stage), err)
		}
		code, err := binary.Append(nil, binary.LittleEndian, words)
		if err != nil {
			return err
		}
		path := t.output
		if extension := filepath.Ext(path); moduleCount(emitted) > 1 {
			path = strings.TrimSuffix(path, extension) + "." + stageSuffixes[stage] + extension
		}
		if t.isInput(path) {
			return errors.New("the output " + path + " is also an input")
		}
		paths, contents = append(paths, path), append(contents, code)
	}
	for i, path := range paths {
		if err := os.WriteFile(path, contents[i], 0o666); err != nil {
			return err
		}
		if len(paths) > 1 {
			c.complain("wrote %s\n", path)
		}
	}
	return nil
}

func (t *translation) isInput(path string) bool {
	output, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(t.files, func(file string) bool {
		input, err := os.Stat(file)
		return err == nil && os.SameFile(input, output)
	})
}
