// Calls glslang's C interface. If glslang is shared and the host has loaded another version, the calls go to that one.
// Its C++ classes would then have other sizes, but the C interface hides them.
#include "glslang.h"

#include <atomic>
#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <memory>

#include <dlfcn.h>
#include <unistd.h>

#include <glslang/Include/glslang_c_interface.h>
#include <glslang/Public/resource_limits_c.h>

namespace {

// Later versions add members to glslang's structures, and find zeros here.
template <typename T> struct WithRoom {
	T value;
	char room[256];
};

// Shaders have been held to the device's limits already, so glslang's must only not be lower.
WithRoom<glslang_resource_t> generous_limits() {
	WithRoom<glslang_resource_t> padded = {*glslang_default_resource(), {}};
	glslang_resource_t &limits = padded.value;
	const int plenty = 1 << 16;
	limits.max_combined_texture_image_units = plenty;
	limits.max_compute_work_group_size_x = limits.max_compute_work_group_size_y = limits.max_compute_work_group_size_z = plenty;
	limits.max_geometry_output_vertices = limits.max_transform_feedback_interleaved_components = plenty;
	limits.min_program_texel_offset = -plenty;
	limits.max_program_texel_offset = plenty;
	return padded;
}

galvan_module failure(const char *log) { return {nullptr, 0, strdup(log)}; }

galvan_module compile(glslang_stage_t stage, const char *source) {
	[[maybe_unused]] static const int started = glslang_initialize_process();
	static const auto limits = generous_limits();

	WithRoom<glslang_input_t> padded = {};
	glslang_input_t &input = padded.value;
	input.language = GLSLANG_SOURCE_GLSL;
	input.stage = stage;
	input.client = GLSLANG_CLIENT_VULKAN;
	input.client_version = GLSLANG_TARGET_VULKAN_1_2;
	input.target_language = GLSLANG_TARGET_SPV;
	input.target_language_version = GLSLANG_TARGET_SPV_1_5;
	input.code = source;
	input.default_version = 460;
	input.default_profile = GLSLANG_NO_PROFILE;
	input.messages = glslang_messages_t(GLSLANG_MSG_SPV_RULES_BIT | GLSLANG_MSG_VULKAN_RULES_BIT | GLSLANG_MSG_SUPPRESS_WARNINGS_BIT);
	input.resource = &limits.value;

	std::unique_ptr<glslang_shader_t, decltype(&glslang_shader_delete)> shader(glslang_shader_create(&input), glslang_shader_delete);
	if (!glslang_shader_preprocess(shader.get(), &input) || !glslang_shader_parse(shader.get(), &input))
		return failure(glslang_shader_get_info_log(shader.get()));

	std::unique_ptr<glslang_program_t, decltype(&glslang_program_delete)> program(glslang_program_create(), glslang_program_delete);
	glslang_program_add_shader(program.get(), shader.get());
	if (!glslang_program_link(program.get(), input.messages)) return failure(glslang_program_get_info_log(program.get()));

	// The form without options would validate the module too.
	WithRoom<glslang_spv_options_t> options = {};
	options.value.disable_optimizer = true;
	glslang_program_SPIRV_generate_with_options(program.get(), stage, &options.value);
	size_t count = glslang_program_SPIRV_get_size(program.get());
	auto *words = static_cast<uint32_t *>(malloc(count * sizeof(uint32_t)));
	if (words) glslang_program_SPIRV_get(program.get(), words);
	return {words, count, nullptr};
}

std::atomic<pid_t> warming_process; // zero when none is; a forked child has nothing to wait for
std::atomic<bool> exiting;

#ifdef __GLIBC__
void wait_for_warming(int, void *) {
	exiting = true;
	for (int milliseconds = 0; warming_process == getpid() && milliseconds < 2000; milliseconds++) usleep(1000);
}

// A shared glslang destroys its tables at exit, which must not happen under a warming that nothing else waits for.
// This uses on_exit because the core library drops its own calls of atexit.
__attribute__((constructor)) void guard_shared_glslang() {
	Dl_info ours, theirs;
	if (dladdr(&exiting, &ours) && dladdr(reinterpret_cast<void *>(glslang_initialize_process), &theirs) &&
	    ours.dli_fbase != theirs.dli_fbase)
		on_exit(wait_for_warming, nullptr);
}
#endif

} // namespace

galvan_module galvan_compile_glsl(int stage, const char *source) {
	try {
		return compile(glslang_stage_t(stage), source);
	} catch (const std::exception &fault) {
		return failure(fault.what());
	}
}

void galvan_warm_glslang(void) {
	warming_process = getpid();
	if (!exiting) {
		galvan_module module = galvan_compile_glsl(GLSLANG_STAGE_VERTEX, "#version 460\nvoid main() {}");
		free(module.words);
		free(module.log);
	}
	warming_process = 0;
}
