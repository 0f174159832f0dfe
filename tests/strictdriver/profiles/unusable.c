// A discrete GPU with Vulkan 1.2 and no dynamic rendering, which Galvan must pass over.
#include "../profile.h"

const struct profile profile = {
	.name = "unusable",
	.type = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU,
	.vulkan_version = VK_API_VERSION_1_2,
	.lacked_extensions = "KHR_dynamic_rendering",
	.restrict_description = restrict_to_minimal_extensions,
	.format_features = required_features,
	MINIMAL_MEMORY,
};
