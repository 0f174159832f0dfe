#include <stddef.h>
#include <stdint.h>

#if !__has_include(<glslang/build_info.h>)
#error "Galvan needs glslang 12 or later (Debian: glslang-dev, Fedora: glslang-devel, Arch: glslang); see docs/building.md"
#endif
#include <glslang/build_info.h>
#if GLSLANG_VERSION_MAJOR < 12
#error "Galvan needs glslang 12 or later, and this one is older; see docs/building.md"
#endif

#ifdef __cplusplus
extern "C" {
#endif

// Either words or log is set, unless memory ran out. The caller frees both.
typedef struct {
	uint32_t *words;
	size_t count;
	char *log;
} galvan_module;

// Stages are numbered in pipeline order, with compute last.
galvan_module galvan_compile_glsl(int stage, const char *source);

// Has glslang build its tables of built-in functions, unless the process is exiting.
void galvan_warm_glslang(void);

#ifdef __cplusplus
}
#endif
