#include "glslang.h"

#include <cstdlib>
#include <cstring>
#include <exception>
#include <vector>

#include <glslang/Public/ResourceLimits.h>
#include <glslang/Public/ShaderLang.h>
#include <glslang/SPIRV/GlslangToSpv.h>

namespace {

// Shaders have been held to the device's limits already, so glslang's must only not be lower.
TBuiltInResource generous_limits() {
	TBuiltInResource limits = *GetDefaultResources();
	const int plenty = 1 << 16;
	limits.maxCombinedTextureImageUnits = plenty;
	limits.maxComputeWorkGroupSizeX = limits.maxComputeWorkGroupSizeY = limits.maxComputeWorkGroupSizeZ = plenty;
	limits.maxGeometryOutputVertices = limits.maxTransformFeedbackInterleavedComponents = plenty;
	limits.minProgramTexelOffset = -plenty;
	limits.maxProgramTexelOffset = plenty;
	return limits;
}

galvan_module failure(const char *log) { return {nullptr, 0, strdup(log)}; }

galvan_module compile(EShLanguage stage, const char *source, int length) {
	[[maybe_unused]] static const bool started = glslang::InitializeProcess();
	static const TBuiltInResource limits = generous_limits();
	const auto rules = EShMessages(EShMsgSpvRules | EShMsgVulkanRules | EShMsgSuppressWarnings);

	glslang::TShader shader(stage);
	shader.setStringsWithLengths(&source, &length, 1);
	shader.setEnvInput(glslang::EShSourceGlsl, stage, glslang::EShClientVulkan, 100);
	shader.setEnvClient(glslang::EShClientVulkan, glslang::EShTargetVulkan_1_2);
	shader.setEnvTarget(glslang::EShTargetSpv, glslang::EShTargetSpv_1_5);
	if (!shader.parse(&limits, 460, false, rules)) return failure(shader.getInfoLog());

	glslang::TProgram program;
	program.addShader(&shader);
	if (!program.link(rules)) return failure(program.getInfoLog());

	std::vector<unsigned> words;
	glslang::GlslangToSpv(*program.getIntermediate(stage), words);
	auto *copy = static_cast<uint32_t *>(malloc(words.size() * sizeof(uint32_t)));
	if (copy) memcpy(copy, words.data(), words.size() * sizeof(uint32_t));
	return {copy, words.size(), nullptr};
}

} // namespace

galvan_module galvan_compile_glsl(int stage, const char *source, int length) {
	try {
		return compile(EShLanguage(stage), source, length);
	} catch (const std::exception &fault) {
		return failure(fault.what());
	}
}
