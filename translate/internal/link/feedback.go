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

// Capture is a part of an output that transform feedback records. Its cells follow one another in the buffer.
type Capture struct {
	Varying *Varying
	Part
	Buffer, BufferOffset int
}

func (c Capture) end() int { return c.BufferOffset + 4*layout.Words(c.Type) }

// assignFeedback follows OpenGL 4.6 section 11.1.2.1.
func (l *linker) assignFeedback() {
	var last *Stage
	for _, stage := range l.Stages {
		if stage.Stage < glsl.Fragment && stage.Stage != glsl.TessControl {
			last = stage
		}
	}
	switch {
	case last != nil && last.Unit.Layout.UsesXfb:
		l.captureDeclared(last)
	case len(l.FeedbackVaryings) == 0:
		return
	case last == nil:
		l.errorf("there are transform feedback varyings, but no stage that could output them")
		return
	default:
		l.captureNamed(last)
	}
	if l.errors == 0 {
		l.listFeedbackBuffers(last)
	}
}

func (l *linker) captureNamed(s *Stage) {
	buffer := 0
	for i, name := range l.FeedbackVaryings {
		if l.FeedbackSeparate {
			buffer = i
		}
		if buffer >= l.feedbackBuffers() {
			l.errorf("transform feedback needs more than %d buffers", l.feedbackBuffers())
			return
		}
		stride := &s.Feedback[buffer].Stride
		suffix, isSkip := strings.CutPrefix(name, "gl_SkipComponents")
		skipped, _ := strconv.Atoi(suffix)
		if isSkip = isSkip && len(suffix) == 1 && skipped >= 1 && skipped <= 4; isSkip || name == "gl_NextBuffer" {
			if l.FeedbackSeparate {
				l.errorf("`%s' can be used only for interleaved transform feedback", name)
			}
			l.add(gl.TRANSFORM_FEEDBACK_VARYING, glsl.Resource{Name: name, ArraySize: skipped, Offset: -1, FeedbackBufferIndex: -1})
			if *stride += 4 * skipped; !isSkip {
				buffer++
			}
			continue
		}
		capture, found := s.findOutput(name)
		if !found {
			l.errorf("transform feedback varying `%s' is not an output of the %s stage that can be captured", name, s.Stage)
			return
		}
		capture.Buffer, capture.BufferOffset = buffer, *stride
		*stride = capture.end()
		if words := layout.Words(capture.Type); l.FeedbackSeparate && words > l.Limits.FeedbackSeparateComponents {
			l.errorf("transform feedback varying `%s' has %d components, over the limit of %d", name, words, l.Limits.FeedbackSeparateComponents)
		}
		l.capture(s, capture)
	}
}

func (l *linker) feedbackBuffers() int { return min(l.Limits.FeedbackBuffers, glsl.FeedbackBuffers) }

func (s *Stage) findOutput(name string) (capture Capture, found bool) {
	if t := map[string]*types.Type{"gl_Position": types.Vec4, "gl_PointSize": types.Float}[name]; t != nil {
		s.declareBuiltin(name, types.Out, t)
	}
	for _, v := range s.Outputs {
		v.walk(func(p Part) bool {
			if p.Name == name && isListed(p.Type) {
				capture, found = Capture{Varying: v, Part: p}, true
			}
			return strings.HasPrefix(name, p.Name)
		})
	}
	return capture, found
}

// captureDeclared follows GLSL 4.60 section 4.4.2.1. Each element of an array of blocks has a buffer of its own.
func (l *linker) captureDeclared(s *Stage) {
	var captures []Capture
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
				captures = append(captures, Capture{v, p, buffer, next})
				next = captures[len(captures)-1].end()
			}
			return !isListed(p.Type)
		})
	}
	slices.SortStableFunc(captures, func(a, b Capture) int {
		if a.Buffer != b.Buffer {
			return a.Buffer - b.Buffer
		}
		return a.BufferOffset - b.BufferOffset
	})
	for i, capture := range captures {
		if capture.Buffer >= l.feedbackBuffers() {
			l.errorf("`%s' goes past the last transform feedback buffer", capture.Name)
			return
		}
		if i > 0 && captures[i-1].Buffer == capture.Buffer && captures[i-1].end() > capture.BufferOffset {
			l.errorf("`%s' and `%s' overlap in transform feedback buffer %d", captures[i-1].Name, capture.Name, capture.Buffer)
		}
		l.capture(s, capture)
	}
	l.settleStrides(s)
}

func (l *linker) settleStrides(s *Stage) {
	for _, capture := range s.Captures {
		alignment := 4
		if slices.ContainsFunc(s.Captures, func(c Capture) bool { return c.Buffer == capture.Buffer && c.Type.Contains(types.KindDouble) }) {
			alignment = 8
		}
		stride, declared := s.Unit.Layout.XfbStrides[capture.Buffer]
		if !declared {
			stride = layout.RoundUp(capture.end(), alignment)
		} else if capture.end() > stride || stride%alignment != 0 {
			l.errorf("`%s' does not fit the stride, %d, of transform feedback buffer %d", capture.Name, stride, capture.Buffer)
		}
		s.Feedback[capture.Buffer].Stride = stride
	}
}

func (l *linker) capture(s *Stage, c Capture) {
	stream := c.Varying.Layout.Stream.Value
	for _, other := range s.Captures {
		if other.Varying == c.Varying && other.Offset < c.Offset+layout.Locations(c.Type) && c.Offset < other.Offset+layout.Locations(other.Type) {
			l.errorf("transform feedback varying `%s' is named more than once", c.Name)
		}
		if other.Buffer == c.Buffer && s.Feedback[c.Buffer].Stream != stream {
			l.errorf("transform feedback buffer %d captures `%s' and `%s' from different streams", c.Buffer, other.Name, c.Name)
		}
	}
	s.Feedback[c.Buffer].Stream = stream
	s.Captures = append(s.Captures, c)
	l.add(gl.TRANSFORM_FEEDBACK_VARYING, glsl.Resource{
		Name: c.Name, Type: typeEnum(c.Type), ArraySize: max(c.Type.Length, 1), Offset: c.BufferOffset, FeedbackBufferIndex: c.Buffer,
	})
}

// listFeedbackBuffers also turns each varying's binding point into the index of its buffer.
func (l *linker) listFeedbackBuffers(s *Stage) {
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
