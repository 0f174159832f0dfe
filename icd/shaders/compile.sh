#!/bin/sh
# Compiles the shaders of clears, blits and conversions into the .spv files beside them.
set -e
cd "$(dirname "$0")"
compile() { glslangValidator --quiet -V -g0 "$@"; }
compile quad.vert -o vertex.spv
for source in clear single resolve samples; do
	for output in float sint uint depth stencil; do
		case $source-$output in clear-depth | clear-stencil) continue ;; esac
		compile -DSOURCE_$source -DOUTPUT_$output quad.frag -o $source-$output.spv
	done
done
for kernel in indices vertices pixels query; do
	compile $kernel.comp -o $kernel.spv
done
