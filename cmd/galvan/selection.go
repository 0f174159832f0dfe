package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/galvan-gl/galvan/internal/glsl"
	"github.com/galvan-gl/galvan/translate"
)

type stageLocation struct {
	stage    glsl.Stage
	location int
}

// A subroutineSlot is one location of a subroutine uniform.
type subroutineSlot struct {
	stageLocation
	// name has the element's index, if the uniform is an array, and array is the name without it.
	name, array string
	compatible  []int
}

func subroutineSlots(program *translate.Program, stage glsl.Stage) []subroutineSlot {
	var slots []subroutineSlot
	for _, uniform := range program.Resources[glsl.SubroutineUniformInterfaces[stage]] {
		array, isArray := strings.CutSuffix(uniform.Name, "[0]")
		for element := range uniform.ArraySize {
			slot := subroutineSlot{stageLocation{stage, uniform.Location + element}, array, array, uniform.Compatible}
			if isArray {
				slot.name += "[" + strconv.Itoa(element) + "]"
			}
			slots = append(slots, slot)
		}
	}
	return slots
}

func subroutineNames(program *translate.Program, stage glsl.Stage, indices []int) []string {
	var names []string
	for _, index := range indices {
		names = append(names, program.Resources[glsl.SubroutineInterfaces[stage]][index].Name)
	}
	return names
}

// selectionsOf resolves each uniform=function, in every stage that has the uniform. An array's name means all of it.
func selectionsOf(program *translate.Program, selections []string) (map[stageLocation]int, error) {
	var slots []subroutineSlot
	for stage := range glsl.Stage(glsl.StageCount) {
		slots = append(slots, subroutineSlots(program, stage)...)
	}
	fixed := map[stageLocation]int{}
	for _, selection := range selections {
		uniform, function, ok := strings.Cut(selection, "=")
		if !ok {
			return nil, fmt.Errorf("--select %s: write it as uniform=function", selection)
		}
		var others []string
		for _, slot := range slots {
			if slot.name != uniform && slot.array != uniform {
				others = append(others, slot.name)
				continue
			}
			names := subroutineNames(program, slot.stage, slot.compatible)
			choice := slices.Index(names, function)
			if choice < 0 {
				return nil, fmt.Errorf("--select %s: %s takes one of %v", selection, slot.name, names)
			}
			fixed[slot.stageLocation] = slot.compatible[choice]
		}
		if len(others) == len(slots) {
			return nil, fmt.Errorf("--select %s: the subroutine uniforms are %v", selection, others)
		}
	}
	return fixed, nil
}
