// The harsh device with Vulkan 1.1, so that all that came later is an extension.
#include "../profile.h"

const struct profile profile = {
	.name = "vulkan11",
	.type = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU,
	.vulkan_version = VK_API_VERSION_1_1,
	.limits = {MINIMAL_LIMITS},
	.restrict_description = restrict_to_minimal_extensions,
	.format_features = opengl_features,
	MINIMAL_MEMORY,
};
