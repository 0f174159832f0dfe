package link

import (
	"math/bits"
	"slices"

	"github.com/galvan-gl/galvan/internal/gl"
	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate/internal/layout"
	"github.com/galvan-gl/galvan/translate/internal/types"
)

func (l *linker) checkStageLimit(s *Stage, what string, count, limit int) {
	if count > limit {
		l.errorf("the %s stage has %d %s, over the limit of %d", s.Stage, count, what, limit)
	}
}

func (l *linker) checkProgramLimit(what string, count, limit int) {
	if count > limit {
		l.errorf("the program has %d %s, over the limit of %d", count, what, limit)
	}
}

// countedWords returns the components of a varying that count against the limits (OpenGL 4.6 section 11.1.2.1).
func (v *Varying) countedWords() int {
	switch {
	case v.Key == "gl_TexCoord":
		return 4 * bits.OnesCount64(v.Elements&(1<<v.Element().Length-1))
	case v.Builtin && legacyVaryings[v.Key] == 0:
		return 0
	}
	return layout.Words(v.Element())
}

// checkVaryingLimits counts only the outputs that something can read.
func (l *linker) checkVaryingLimits() {
	for i, s := range l.Stages {
		live := map[*Varying]bool{}
		for _, output := range s.XfbOutputs {
			live[output.Varying] = true
		}
		if i+1 < len(l.Stages) && s.Stage != glsl.TessControl {
			for _, input := range l.Stages[i+1].Inputs {
				if input.Active {
					live[s.Source(input)] = true
				}
			}
		} else {
			for _, output := range s.Outputs {
				live[output] = live[output] || output.Active
			}
		}
		count := func(list []*Varying, counted func(*Varying) bool) (perVertex, perPatch int) {
			for _, v := range slices.DeleteFunc(slices.Clone(list), func(v *Varying) bool { return !counted(v) }) {
				if v.Patch {
					perPatch += v.countedWords()
				} else {
					perVertex += v.countedWords()
				}
			}
			return perVertex, perPatch
		}
		if s.Stage > glsl.Vertex && s.Stage < glsl.Fragment {
			perVertex, _ := count(s.Inputs, func(v *Varying) bool { return v.Active })
			l.checkStageLimit(s, "input components", perVertex, l.Limits.InputComponents[s.Stage])
		}
		if s.Stage == glsl.Fragment {
			l.checkStageLimit(s, "input locations", inputLocations(s), l.Limits.InputComponents[s.Stage]/4)
		}
		if s.Stage < glsl.Fragment {
			perVertex, perPatch := count(s.Outputs, func(v *Varying) bool { return live[v] })
			l.checkStageLimit(s, "output components", perVertex, l.Limits.OutputComponents[s.Stage])
			l.checkStageLimit(s, "per-patch output components", perPatch, l.Limits.TessPatchComponents)
		}
	}
}

// inputLocations returns how many locations a fragment stage's inputs fill. Only those interpolated alike can share.
func inputLocations(s *Stage) (locations int) {
	words := map[types.Qualifiers]int{}
	for _, v := range s.Inputs {
		alike := types.Qualifiers{Interpolation: max(v.Interpolation, types.Smooth)}
		if v.Interpolation != types.Flat {
			alike.Centroid, alike.Sample = v.Centroid, v.Sample
		}
		if v.Active {
			words[alike] += v.countedWords()
		}
	}
	for _, count := range words {
		locations += (count + 3) / 4
	}
	return locations
}

// checkUniformLimits runs before uniforms are listed, so that a huge one costs nothing.
func (l *linker) checkUniformLimits(s *Stage) {
	var words, opaques, counters, sharedBytes int
	for v := range s.uses {
		switch {
		case isLoose(v):
			words, opaques = words+layout.Words(v.Type), opaques+layout.Opaques(v.Type)
		case v.Type.Contains(types.KindAtomicUint):
			counters += layout.Elements(v.Type)
		case v.Storage == types.Shared:
			size, alignment := layout.Rules{Std430: true}.Measure(v.Type)
			sharedBytes += layout.RoundUp(size, alignment)
		}
	}
	l.checkStageLimit(s, "uniform components", words, l.Limits.UniformComponents[s.Stage])
	l.checkStageLimit(s, "samplers and images", opaques, l.Limits.TextureImageUnits[s.Stage]+l.Limits.ImageUniforms[s.Stage])
	l.checkStageLimit(s, "atomic counters", counters, l.Limits.AtomicCounters[s.Stage])
	l.checkStageLimit(s, "bytes of shared variables", sharedBytes, l.Limits.SharedMemorySize)
}

// checkResourceLimits counts a resource once for each stage that uses it.
func (l *linker) checkResourceLimits() {
	var samplers, images, uniformBlocks, storageBlocks, counters, counterBuffers, colors int
	for _, s := range l.Stages {
		check := func(total *int, what string, count int, limits [glsl.StageCount]int) {
			*total += count
			l.checkStageLimit(s, what, count, limits[s.Stage])
		}
		var blocks [types.Buffer + 1]int
		for block := range s.Blocks {
			blocks[block.Storage] += layout.Elements(block.Type)
		}
		buffers := 0
		for _, buffer := range l.Resources[gl.ATOMIC_COUNTER_BUFFER] {
			if buffer.Stages.Has(s.Stage) {
				buffers++
			}
		}
		l.checkStageLimit(s, "bytes of uniforms, with their padding", s.UniformBytes, l.Limits.UniformBlockSize)
		check(&samplers, "samplers", len(s.Samplers), l.Limits.TextureImageUnits)
		check(&images, "images", len(s.Textures)-len(s.Samplers), l.Limits.ImageUniforms)
		check(&uniformBlocks, "uniform blocks", blocks[types.Uniform], l.Limits.UniformBlocks)
		check(&storageBlocks, "storage blocks", blocks[types.Buffer], l.Limits.StorageBlocks)
		check(&counterBuffers, "atomic counter buffers", buffers, l.Limits.AtomicBuffers)
		for v := range s.Handles {
			if v.Type.Contains(types.KindAtomicUint) {
				counters += layout.Elements(v.Type)
			}
		}
		for _, output := range s.Outputs {
			if s.Stage == glsl.Fragment && output.Active && !output.Builtin {
				colors += layout.Columns(output.Type)
			}
		}
	}
	l.checkProgramLimit("samplers", samplers, l.Limits.CombinedTextureImageUnits)
	l.checkProgramLimit("images", images, l.Limits.CombinedImageUniforms)
	l.checkProgramLimit("uniform blocks", uniformBlocks, l.Limits.CombinedUniformBlocks)
	l.checkProgramLimit("storage blocks", storageBlocks, l.Limits.CombinedStorageBlocks)
	l.checkProgramLimit("atomic counters", counters, l.Limits.CombinedAtomicCounters)
	l.checkProgramLimit("atomic counter buffers", counterBuffers, l.Limits.CombinedAtomicBuffers)
	l.checkProgramLimit("images, storage blocks and colour outputs", images+storageBlocks+colors, l.Limits.CombinedOutputResources)
}
