// Go ends the process when it cannot have memory or a thread, and drivers crash or give a false reason. So neither
// is loaded until the process has been seen to have room for them.
#pragma once

#include <stdbool.h>

// Reports whether there are enough descriptors, memory and threads, and else says once which is short.
bool has_room_for_driver(void);
