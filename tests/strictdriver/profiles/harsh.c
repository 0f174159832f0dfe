// A discrete GPU with lavapipe's features, but the least memory, alignments and formats that OpenGL 4 can live with.
#include "../profile.h"

const struct profile profile = {
	.name = "harsh",
	.type = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU,
	.vulkan_version = VK_API_VERSION_1_3,
	.limits = {MINIMAL_LIMITS},
	.restrict_description = restrict_to_minimal_extensions,
	.format_features = opengl_features,
	MINIMAL_MEMORY,
};
