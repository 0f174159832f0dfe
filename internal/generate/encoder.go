package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/galvan-gl/galvan/internal/generate/encoding"
	"github.com/galvan-gl/galvan/internal/generate/registry"
)

// coreEncoders writes the C functions that libOpenGL.so.0 exports as well as libGL.so.1.
func coreEncoders(in *inputs) (*source, error) { return encoders(in, true), nil }

// extensionEncoders writes the rest.
func extensionEncoders(in *inputs) (*source, error) {
	s := encoders(in, false)
	for _, name := range in.unknown {
		s.line("UNKNOWN_COMMAND(%s)", name)
	}
	return s, nil
}

func encoders(in *inputs, core bool) *source {
	s := cSource()
	s.line("#include \"encode.h\"\n")
	for _, c := range in.commands {
		if core == (c.Version != 0) {
			encoder(s, c)
		}
	}
	return s
}

// watchers are told of the calls that decide whether later ones may be batched; api/front/watch.h has them.
var watchers = map[string]string{
	"glBindBuffer":                  "watch_bind_buffer(batch, target, buffer)",
	"glBindVertexArray":             "watch_bind_vertex_array(batch, array)",
	"glBindVertexArrayAPPLE":        "watch_bind_vertex_array(batch, array)",
	"glDeleteVertexArrays":          "watch_other_arrays(batch)",
	"glVertexArrayElementBuffer":    "watch_other_arrays(batch)",
	"glDeleteBuffers":               "watch_delete_buffers(batch)",
	"glPopClientAttrib":             "watch_restore(batch)",
	"glClientAttribDefaultEXT":      "watch_restore(batch)",
	"glPushClientAttribDefaultEXT":  "watch_restore(batch)",
	"glEnableClientState":           "watch_enable_array(batch)",
	"glEnableClientStateiEXT":       "watch_enable_array(batch)",
	"glEnableClientStateIndexedEXT": "watch_enable_array(batch)",
	"glEnableVertexAttribArray":     "watch_enable_array(batch)",
	"glEnableVertexArrayAttrib":     "watch_enable_array(batch)",
	"glEnableVertexArrayAttribEXT":  "watch_enable_array(batch)",
	"glEnableVertexArrayEXT":        "watch_enable_array(batch)",
	"glEnable":                      "watch_enable(batch, cap)",
	"glViewport":                    "watch_viewport(batch, width, height)",
}

// predictors give a call's result without running it, or else zero; api/front/batch.h declares them.
var predictors = map[string]string{
	"glMapBufferRange": "galvan_map_ahead(batch, target, offset, length, access)",
	"glUnmapBuffer":    "galvan_unmap_ahead(batch, target)",
	"glFenceSync":      "galvan_fence_ahead(batch, condition, flags)",
}

func encoder(s *source, c *encoding.Command) {
	var parameters []string
	for _, a := range c.Arguments {
		parameters = append(parameters, declaration(a.Type, a.Name))
	}
	result, leave := "void ", "return"
	if c.Returns() {
		result, leave = declaration(c.Result, ""), "return 0"
	}
	s.line("EXPORT %s%s(%s) {", result, c.Name, cmp.Or(strings.Join(parameters, ", "), "void"))
	s.line("\tstruct batch *batch = galvan_batch;")
	missing := "!batch"
	for _, a := range c.Arguments {
		if a.Passing == encoding.Spread {
			missing += " || !" + a.Name
		}
	}
	if c.Name == "glGetError" {
		missing += " || known_error_free(batch)"
	}
	s.line("\tif (%s)\n\t\t%s;", missing, leave)
	if watcher := watchers[c.Canonical.Name]; watcher != "" {
		s.line("\t%s;", watcher)
	}
	if c.Draws() && !c.Immediate() {
		s.line("\twatch_draw(batch);")
	}
	if c.UnpacksPixels() {
		s.line("\twatch_pixels(batch, batch->unpack_buffer);")
	}
	if c.PacksPixels() {
		s.line("\twatch_pixels(batch, batch->pack_buffer);")
	}
	if c.IsQuestion() {
		recall(s, c)
	}
	s.line("\tstruct record call = begin_call(batch, %d, %d);", c.Opcode, c.Words)
	for _, a := range c.Arguments {
		s.line("\t%s;", encodeArgument(c, a))
	}
	s.line("\t%s%s;", returning(c), ending(c))
	s.line("}\n")
}

// returning is what comes before the expression that gives a command's result.
func returning(c *encoding.Command) string {
	if !c.Returns() {
		return ""
	}
	return "return (" + strings.TrimSpace(declaration(c.Result, "")) + ")"
}

// ending is the call that appends the record, and runs the batch if need be.
func ending(c *encoding.Command) string {
	switch predictor := predictors[c.Canonical.Name]; {
	case c.IsQuestion():
		return "run_question(batch, call, &question)"
	case predictor != "":
		return "end_or_run_call(batch, call, (uintptr_t)" + predictor + ")"
	case c.Name == "glFlush" || c.Name == "glFinish":
		return "run_flush(batch, call)"
	case c.Immediate():
		return "run_call(batch, call)"
	}
	return "end_call(batch, call)"
}

// recall writes the lines that answer a question as the core did before.
func recall(s *source, c *encoding.Command) {
	fields := fmt.Sprintf(".opcode = %d, .subject = %s", c.Opcode, c.Arguments[0].Name)
	condition := "galvan_recall(batch, &question)"
	switch last := c.Arguments[len(c.Arguments)-1]; last.Passing {
	case encoding.Output:
		fields += fmt.Sprintf(", .values = %[1]s, .value_size = sizeof *%[1]s", last.Name)
	case encoding.Text:
		fields += ", .name = (const char *)" + last.Name
	}
	s.line("\tstruct question question = {%s};", fields)
	if c.Returns() {
		s.line("\tif (%s)\n\t\t%s(uintptr_t)question.result;", condition, returning(c))
	} else {
		s.line("\tif (%s)\n\t\treturn;", condition)
	}
}

// effectTable writes what each command may do to the answers that the front keeps.
func effectTable(in *inputs) (*source, error) {
	s := cSource()
	s.line("#include \"effect.h\"\n")
	s.line("const uint8_t effects[%d] = {", encoding.FirstOpcode+len(in.commands))
	for _, c := range in.commands {
		if effect := c.Effect(); effect != "" {
			s.line("\t[%d] = %s, // %s", c.Opcode, effect, c.Name)
		}
	}
	s.line("};")
	return s, nil
}

func declaration(t registry.Type, name string) string {
	text := encoding.NumberOf(t.Base).C + " "
	if t.Stars > 1 {
		text = "void *"
	}
	if t.Stars > 0 && t.Const {
		text = "const " + text
	}
	if t.Stars > 0 {
		text += "*"
	}
	return text + name
}

func encodeArgument(c *encoding.Command, a encoding.Argument) string {
	number := encoding.NumberOf(a.Base)
	switch a.Passing {
	case encoding.Scalar:
		return fmt.Sprintf("put_%s(call, %d, %s)", number.Stored, a.Slot, a.Name)
	case encoding.Spread:
		if number.Bytes >= 4 {
			return fmt.Sprintf("put_array(call, %d, %s, %d)", a.Slot, a.Name, a.Extent.Factor*number.Bytes)
		}
		return fmt.Sprintf("for (int i = 0; i < %d; i++)\n\t\tput_%s(call, %d + i, %s[i])", a.Extent.Factor, number.Stored, a.Slot, a.Name)
	case encoding.Copied:
		return fmt.Sprintf("copy_array(batch, &call, %d, %s, %s)", a.Slot, a.Name, sizeOf(a))
	case encoding.Text:
		return fmt.Sprintf("refer_to_text(call, %d, %s, %s)", a.Slot, a.Name, cmp.Or(a.Extent.Count, "-1"))
	case encoding.Retained:
		return fmt.Sprintf("retain(batch, call, %d, %s)", a.Slot, a.Name)
	case encoding.Drawn:
		binding := "element_buffer"
		if a.Name == "indirect" {
			binding = "indirect_buffer"
		}
		if !c.Immediate() {
			return fmt.Sprintf("refer_to_drawn(batch, call, %d, %s, batch->%s)", a.Slot, a.Name, binding)
		}
	}
	return fmt.Sprintf("refer(call, %d, %s, %s)", a.Slot, a.Name, sizeOf(a))
}

func sizeOf(a encoding.Argument) string {
	count := a.Extent.Count
	switch {
	case a.Extent.Selector != "":
		count = "galvan_values_of(" + a.Extent.Selector + ")"
	case count == "":
		return "OPEN"
	case a.Extent.Factor > 1:
		return fmt.Sprintf("size_of_array(%s, %d * sizeof *%s)", count, a.Extent.Factor, a.Name)
	}
	return fmt.Sprintf("size_of_array(%s, sizeof *%s)", count, a.Name)
}

// lookupTable writes the sorted table behind glXGetProcAddress.
func lookupTable(in *inputs) (*source, error) {
	names := slices.Clone(in.unknown)
	for _, c := range in.commands {
		names = append(names, c.Name)
	}
	slices.Sort(names)
	s := cSource()
	s.line("#include \"lookup.h\"\n")
	s.line("#define COMMANDS(X) \\")
	for _, name := range names {
		s.line("\tX(%s) \\", name)
	}
	s.line("\nCOMMANDS(DECLARE_ENTRY_POINT)\n")
	s.line("const struct entry_point gl_entry_points[] = {COMMANDS(ENTRY_POINT)};")
	s.line("const size_t gl_entry_point_count = %d;", len(names))
	return s, nil
}
