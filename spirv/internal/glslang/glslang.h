#include <stddef.h>
#include <stdint.h>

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
galvan_module galvan_compile_glsl(int stage, const char *source, int length);

#ifdef __cplusplus
}
#endif
