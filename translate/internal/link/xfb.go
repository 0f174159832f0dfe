package link

import (
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

// XfbOutput is a part of an output that transform feedback records. Its cells follow one another in the buffer.
type XfbOutput struct {
	Varying *Varying
	Part
	Buffer, BufferOffset int
}

func (c XfbOutput) end() int { return c.BufferOffset + 4*layout.Words(c.Type) }

// assignXfb follows OpenGL 4.6 section 11.1.2.1.
func (l *linker) assignXfb() {
	var last *Stage
	for _, stage := range l.Stages {
		if stage.Stage < glsl.Fragment && stage.Stage != glsl.TessControl {
			last = stage
		}
	}
	switch {
	case last != nil && last.Unit.Layout.UsesXfb:
		l.assignDeclaredXfb(last)
	case len(l.FeedbackVaryings) == 0:
		return
	case last == nil:
		l.errorf("there are transform feedback varyings, but no stage that could output them")
		return
	default:
		l.assignNamedXfb(last)
	}
	if l.errors == 0 {
		l.listXfbBuffers(last)
	}
}

// assignNamedXfb lays out the varyings that glTransformFeedbackVaryings named.
func (l *linker) assignNamedXfb(s *Stage) {
	buffer := 0
	for i, name := range l.FeedbackVaryings {
		if l.FeedbackSeparate {
			buffer = i
		}
		if buffer >= l.xfbBuffers() {
			l.errorf("transform feedback needs more than %d buffers", l.xfbBuffers())
			return
		}
		stride := &s.Feedback[buffer].Stride
		suffix, isSkip := strings.CutPrefix(name, "gl_SkipComponents")
		skipped, _ := strconv.Atoi(suffix)
		isSkip = isSkip && len(suffix) == 1 && skipped >= 1 && skipped <= 4
		if isSkip || name == "gl_NextBuffer" {
			if l.FeedbackSeparate {
				l.errorf("`%s' can be used only for interleaved transform feedback", name)
			}
			l.add(gl.TRANSFORM_FEEDBACK_VARYING, glsl.Resource{Name: name, ArraySize: skipped, Offset: -1, FeedbackBufferIndex: -1})
			*stride += 4 * skipped
			if !isSkip {
				buffer++
			}
			continue
		}
		output, found := s.findOutput(name)
		if !found {
			l.errorf("transform feedback varying `%s' is not an output of the %s stage that can be captured", name, s.Stage)
			return
		}
		output.Buffer, output.BufferOffset = buffer, *stride
		*stride = output.end()
		if words := layout.Words(output.Type); l.FeedbackSeparate && words > l.Limits.FeedbackSeparateComponents {
			l.errorf("transform feedback varying `%s' has %d components, over the limit of %d", name, words, l.Limits.FeedbackSeparateComponents)
		}
		l.addXfbOutput(s, output)
	}
}

func (l *linker) xfbBuffers() int { return min(l.Limits.FeedbackBuffers, glsl.FeedbackBuffers) }

// findOutput returns the part of an output that has a name. It declares gl_Position or gl_PointSize if that is the
// name.
func (s *Stage) findOutput(name string) (output XfbOutput, found bool) {
	if t := map[string]*types.Type{"gl_Position": types.Vec4, "gl_PointSize": types.Float}[name]; t != nil {
		s.declareBuiltin(name, types.Out, t)
	}
	for _, v := range s.Outputs {
		v.walk(func(p Part) bool {
			if p.Name == name && isListed(p.Type) {
				output, found = XfbOutput{Varying: v, Part: p}, true
			}
			return strings.HasPrefix(name, p.Name)
		})
	}
	return output, found
}

// assignDeclaredXfb follows GLSL 4.60 section 4.4.2.1. Each element of an array of blocks has a buffer of its own.
func (l *linker) assignDeclaredXfb(s *Stage) {
	var outputs []XfbOutput
	for _, v := range s.Outputs {
		declared := v.Layout.XfbOffset
		if !declared.Set {
			continue
		}
		buffer, next, nextInstance := v.Layout.XfbBuffer.Value-1, 0, 0
		v.walk(func(p Part) bool {
			if p.Offset == nextInstance {
				buffer, next, nextInstance = buffer+1, declared.Value, p.Offset+layout.Locations(p.Type)
			}
			if p.Type.Contains(types.KindDouble) {
				next = layout.RoundUp(next, 8)
			}
			if isListed(p.Type) {
				outputs = append(outputs, XfbOutput{v, p, buffer, next})
				next = outputs[len(outputs)-1].end()
			}
			return !isListed(p.Type)
		})
	}
	slices.SortStableFunc(outputs, func(a, b XfbOutput) int {
		if a.Buffer != b.Buffer {
			return a.Buffer - b.Buffer
		}
		return a.BufferOffset - b.BufferOffset
	})
	for i, output := range outputs {
		if output.Buffer >= l.xfbBuffers() {
			l.errorf("`%s' goes past the last transform feedback buffer", output.Name)
			return
		}
		if i > 0 && outputs[i-1].Buffer == output.Buffer && outputs[i-1].end() > output.BufferOffset {
			l.errorf("`%s' and `%s' overlap in transform feedback buffer %d", outputs[i-1].Name, output.Name, output.Buffer)
		}
		l.addXfbOutput(s, output)
	}
	l.assignXfbStrides(s)
}

// assignXfbStrides gives each buffer its declared stride, which must hold its outputs, or else the least that does.
func (l *linker) assignXfbStrides(s *Stage) {
	for _, output := range s.XfbOutputs {
		alignment := 4
		if slices.ContainsFunc(s.XfbOutputs, func(c XfbOutput) bool { return c.Buffer == output.Buffer && c.Type.Contains(types.KindDouble) }) {
			alignment = 8
		}
		stride, declared := s.Unit.Layout.XfbStrides[output.Buffer]
		if !declared {
			stride = layout.RoundUp(output.end(), alignment)
		} else if output.end() > stride || stride%alignment != 0 {
			l.errorf("`%s' does not fit the stride, %d, of transform feedback buffer %d", output.Name, stride, output.Buffer)
		}
		s.Feedback[output.Buffer].Stride = stride
	}
}

// addXfbOutput adds an output to the stage and to the resource table. It reports one that is repeated or mixes streams.
func (l *linker) addXfbOutput(s *Stage, c XfbOutput) {
	stream := c.Varying.Layout.Stream.Value
	for _, other := range s.XfbOutputs {
		if other.Varying == c.Varying && other.Offset < c.Offset+layout.Locations(c.Type) && c.Offset < other.Offset+layout.Locations(other.Type) {
			l.errorf("transform feedback varying `%s' is named more than once", c.Name)
		}
		if other.Buffer == c.Buffer && s.Feedback[c.Buffer].Stream != stream {
			l.errorf("transform feedback buffer %d captures `%s' and `%s' from different streams", c.Buffer, other.Name, c.Name)
		}
	}
	s.Feedback[c.Buffer].Stream = stream
	s.XfbOutputs = append(s.XfbOutputs, c)
	l.add(gl.TRANSFORM_FEEDBACK_VARYING, glsl.Resource{
		Name: c.Name, Type: typeEnum(c.Type), ArraySize: max(c.Type.Length, 1), Offset: c.BufferOffset, FeedbackBufferIndex: c.Buffer,
	})
}

// listXfbBuffers also turns each varying's binding point into the index of its buffer.
func (l *linker) listXfbBuffers(s *Stage) {
	varyings := l.Resources[gl.TRANSFORM_FEEDBACK_VARYING]
	for binding, buffer := range s.Feedback {
		if buffer.Stride == 0 {
			continue
		}
		if buffer.Stride/4 > l.Limits.FeedbackInterleavedComponents {
			l.errorf("transform feedback buffer %d has %d components, over the limit of %d", binding, buffer.Stride/4, l.Limits.FeedbackInterleavedComponents)
		}
		resource := glsl.Resource{Binding: binding, FeedbackStride: buffer.Stride}
		for i := range varyings {
			if varyings[i].FeedbackBufferIndex == binding {
				varyings[i].FeedbackBufferIndex = len(l.Resources[gl.TRANSFORM_FEEDBACK_BUFFER])
				resource.Variables = append(resource.Variables, i)
			}
		}
		l.add(gl.TRANSFORM_FEEDBACK_BUFFER, resource)
	}
}
