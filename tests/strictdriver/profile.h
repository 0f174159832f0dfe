// A profile is the facts of one device. The driver shows what both the profile and lavapipe have, since lavapipe must
// still do the work. So a profile names only what the device lacks, and a limit that it leaves at 0 stays lavapipe's.
#pragma once
#include <stdbool.h>
#include <vulkan/vulkan.h>

// The structures of features and properties that a profile may change, by the name that it knows them by.
#define STRUCTURES(X)                                                                                \
	X(v11, VULKAN_1_1_FEATURES, Vulkan11Features)                                                    \
	X(v12, VULKAN_1_2_FEATURES, Vulkan12Features)                                                    \
	X(xfb, TRANSFORM_FEEDBACK_FEATURES_EXT, TransformFeedbackFeaturesEXT)                            \
	X(generated, PRIMITIVES_GENERATED_QUERY_FEATURES_EXT, PrimitivesGeneratedQueryFeaturesEXT)       \
	X(provoking, PROVOKING_VERTEX_FEATURES_EXT, ProvokingVertexFeaturesEXT)                          \
	X(border, CUSTOM_BORDER_COLOR_FEATURES_EXT, CustomBorderColorFeaturesEXT)                        \
	X(border_swizzle, BORDER_COLOR_SWIZZLE_FEATURES_EXT, BorderColorSwizzleFeaturesEXT)              \
	X(lines, LINE_RASTERIZATION_FEATURES_EXT, LineRasterizationFeaturesEXT)                          \
	X(restart, PRIMITIVE_TOPOLOGY_LIST_RESTART_FEATURES_EXT, PrimitiveTopologyListRestartFeaturesEXT) \
	X(robustness, ROBUSTNESS_2_FEATURES_EXT, Robustness2FeaturesEXT)                                 \
	X(dynamic2, EXTENDED_DYNAMIC_STATE_2_FEATURES_EXT, ExtendedDynamicState2FeaturesEXT)             \
	X(dynamic3, EXTENDED_DYNAMIC_STATE_3_FEATURES_EXT, ExtendedDynamicState3FeaturesEXT)             \
	X(v11_properties, VULKAN_1_1_PROPERTIES, Vulkan11Properties)                                     \
	X(v13_properties, VULKAN_1_3_PROPERTIES, Vulkan13Properties)                                     \
	X(subgroup_properties, SUBGROUP_PROPERTIES, SubgroupProperties)                                  \
	X(maintenance3_properties, MAINTENANCE_3_PROPERTIES, Maintenance3Properties)                     \
	X(maintenance4_properties, MAINTENANCE_4_PROPERTIES, Maintenance4Properties)                     \
	X(xfb_properties, TRANSFORM_FEEDBACK_PROPERTIES_EXT, TransformFeedbackPropertiesEXT)             \
	X(provoking_properties, PROVOKING_VERTEX_PROPERTIES_EXT, ProvokingVertexPropertiesEXT)           \
	X(border_properties, CUSTOM_BORDER_COLOR_PROPERTIES_EXT, CustomBorderColorPropertiesEXT)         \
	X(divisor_properties, VERTEX_ATTRIBUTE_DIVISOR_PROPERTIES_EXT, VertexAttributeDivisorPropertiesEXT) \
	X(dynamic3_properties, EXTENDED_DYNAMIC_STATE_3_PROPERTIES_EXT, ExtendedDynamicState3PropertiesEXT)

// A description is lavapipe's answer to one query. What was not asked for points to scratch.
struct description {
	VkPhysicalDeviceFeatures *core;
	VkPhysicalDeviceLimits *limits;
#define POINTER(name, kind, type) VkPhysicalDevice##type *name;
	STRUCTURES(POINTER)
};

// Sets of format features. A format has one set for both its images and its buffers.
enum {
	SAMPLED = VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT | VK_FORMAT_FEATURE_BLIT_SRC_BIT | VK_FORMAT_FEATURE_TRANSFER_SRC_BIT |
	          VK_FORMAT_FEATURE_TRANSFER_DST_BIT,
	FILTERED = SAMPLED | VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT,
	DRAWN = SAMPLED | VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT | VK_FORMAT_FEATURE_BLIT_DST_BIT,
	BLENDED = FILTERED | DRAWN | VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT,
	DEPTH = SAMPLED | VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT,
	VERTEX = VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT,
	TEXELS = VK_FORMAT_FEATURE_UNIFORM_TEXEL_BUFFER_BIT,
	STORED = VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT | VK_FORMAT_FEATURE_STORAGE_TEXEL_BUFFER_BIT,
	ATOMIC = VK_FORMAT_FEATURE_STORAGE_IMAGE_ATOMIC_BIT | VK_FORMAT_FEATURE_STORAGE_TEXEL_BUFFER_ATOMIC_BIT,
	BUFFERED = VERTEX | TEXELS | STORED,
};

// What Vulkan requires of each format, that with the few more that OpenGL 4 needs, and what most GPUs have.
VkFormatFeatureFlags required_features(VkFormat format), opengl_features(VkFormat format), usual_features(VkFormat format);

// Memory properties.
enum {
	LOCAL = VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT,
	COHERENT = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT,
	CACHED = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_CACHED_BIT,
};

// Sets of image types.
enum { IMAGES_1D = 1 << VK_IMAGE_TYPE_1D, IMAGES_3D = 1 << VK_IMAGE_TYPE_3D };

#define MIB (1ull << 20)
#define GIB (1ull << 30)

struct profile {
	const char *name;
	VkPhysicalDeviceType type;
	uint32_t vulkan_version;
	// Extensions, apart by spaces and without VK_: those that it lacks, or else the only ones that it has.
	const char *lacked_extensions, *only_extensions;
	VkPhysicalDeviceLimits limits;
	VkDeviceSize largest_allocation, largest_buffer;
	// restrict_description takes away features, and lowers what the fields here do not reach.
	void (*restrict_description)(struct description);

	VkFormatFeatureFlags (*format_features)(VkFormat);
	unsigned lacked_depth_images, lacked_compressed_images;

	VkPhysicalDeviceMemoryProperties memory;
	uint32_t image_memory_types; // 0 for all
	VkDeviceSize buffer_alignment, image_alignment;
};

extern const struct profile profile;

// What the devices that show Vulkan's minimums have in common.
#define MINIMAL_LIMITS                                                                                                 \
	.minTexelBufferOffsetAlignment = 256, .minUniformBufferOffsetAlignment = 256, .minStorageBufferOffsetAlignment = 256, \
	.nonCoherentAtomSize = 256, .bufferImageGranularity = 131072, .maxMemoryAllocationCount = 4096,                    \
	.maxSamplerAllocationCount = 4000, .maxBoundDescriptorSets = 4, .maxDescriptorSetStorageBuffersDynamic = 4,        \
	.maxDescriptorSetUniformBuffersDynamic = 8, .maxPerStageResources = 128, .maxPushConstantsSize = 128,              \
	.maxVertexInputAttributes = 16, .maxVertexInputBindings = 16, .maxVertexInputAttributeOffset = 2047,               \
	.maxVertexInputBindingStride = 2048

#define MINIMAL_MEMORY                                                                                      \
	.largest_allocation = GIB, .largest_buffer = GIB,                                                       \
	.memory = {3, {{LOCAL, 0}, {CACHED, 1}, {COHERENT, 1}}, 2, {{2 * GIB, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT}, {2 * GIB, 0}}}, \
	.image_memory_types = 1, .buffer_alignment = 256, .image_alignment = 65536

// restrict_to_minimal_extensions leaves the extensions' limits at the least that they allow, and most lines unstippled.
void restrict_to_minimal_extensions(struct description);
