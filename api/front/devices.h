#pragma once

#include "crossing.h"

// Serves LIST_DEVICES, and sets the request's count to the number found.
core_entry list_vulkan_devices;
