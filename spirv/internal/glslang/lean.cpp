// The linker's --wrap puts these functions in place of glslang's own. Under a glslang whose symbols
// differ they are never called, which costs only time and size.

#include <algorithm>
#include <new>
#include <string_view>

#include <glslang/MachineIndependent/Initialize.h>

namespace {

// Most of glslang's first compile is spent parsing prototypes of built-in functions, and most of those
// belong to extensions, or to rectangle textures, which Galvan never prints.
constexpr std::string_view unprinted[] = {
	"f16", "16_t", "i16", "u16", "8_t", "i8", "u8", "64_t", "i64", "u64", "sparse", "Rect", "ClampARB",
	"AMD", "NV", "INTEL", "EXT", "subgroup", "subpass", "InvocationARB", "min3", "max3", "mid3",
};

bool is_needed(std::string_view declaration) {
	auto mentions = [=](std::string_view word) { return declaration.find(word) != declaration.npos; };
	// The constants are parsed again for each shader. Of them, glslang itself needs only those that size arrays.
	if (mentions("const ") && mentions(" = ") && mentions("gl_M")) return mentions("Distances") || mentions("PatchVertices");
	bool is_prototype = declaration.size() > 2 && declaration.substr(declaration.size() - 2) == ");";
	bool is_vote = mentions("subgroupAny(bool)") || mentions("subgroupAll(bool)") || mentions("subgroupAllEqual(bool)");
	return !is_prototype || is_vote || std::none_of(std::begin(unprinted), std::end(unprinted), mentions);
}

void prune(glslang::TString &declarations) {
	size_t kept = 0;
	for (size_t start = 0; start < declarations.size();) {
		size_t end = std::min(declarations.find(';', start), declarations.size() - 1) + 1;
		if (is_needed({&declarations[start], end - start})) {
			std::char_traits<char>::move(&declarations[kept], &declarations[start], end - start);
			kept += end - start;
		}
		start = end;
	}
	declarations.resize(kept);
}

struct LeanBuiltIns : glslang::TBuiltIns {
	void initialize(int version, EProfile profile, const glslang::SpvVersion &target) override {
		TBuiltIns::initialize(version, profile, target);
		prune_all();
	}

	void initialize(const TBuiltInResource &limits, int version, EProfile profile, const glslang::SpvVersion &target,
	                EShLanguage stage) override {
		TBuiltIns::initialize(limits, version, profile, target, stage);
		prune_all();
	}

	void prune_all() {
		prune(commonBuiltins);
		for (int stage = 0; stage < EShLangCount; stage++) {
			if (stage > EShLangCompute) stageBuiltins[stage].clear();
			prune(stageBuiltins[stage]);
		}
	}
};

static_assert(sizeof(LeanBuiltIns) == sizeof(glslang::TBuiltIns), "it is built in memory that glslang allocated");

} // namespace

extern "C" {

// glslang::TBuiltIns::TBuiltIns()
void __wrap__ZN7glslang9TBuiltInsC1Ev(void *memory) { ::new (memory) LeanBuiltIns; }

// Options that are never set would call SPIRV-Tools. Cutting the calls keeps its megabytes out of the library.
void __wrap__ZN7glslang18SpirvToolsValidateERKNS_13TIntermediateERSt6vectorIjSaIjEEPN3spv14SpvBuildLoggerEb() {}
void __wrap__ZN7glslang19SpirvToolsTransformERKNS_13TIntermediateERSt6vectorIjSaIjEEPN3spv14SpvBuildLoggerEPKNS_10SpvOptionsE() {}
void __wrap__ZN7glslang21SpirvToolsDisassembleERSoRKSt6vectorIjSaIjEE() {}
void __wrap__ZN7glslang24SpirvToolsStripDebugInfoERKNS_13TIntermediateERSt6vectorIjSaIjEEPN3spv14SpvBuildLoggerE() {}
}
