// Some Vulkan drivers, such as NVIDIA's, open libEGL.so.1 themselves, and so call Galvan while Galvan waits for
// them. Such a call takes no lock, and finds no display, device or context.
#pragma once

#include <stdbool.h>

// Set while the calling thread is inside the core or the driver.
extern __thread bool is_crossing __attribute__((tls_model("initial-exec")));

// Reports whether the thread is crossing, or has been found to be one of the driver's.
bool called_by_driver(void);

// Finds out whether the thread is one of the driver's, at the cost of a system call the first time.
bool is_drivers_thread(void);

// Reports whether a return address lies in a Vulkan driver. That tells its calls apart when the program, and not
// Galvan, is the one that loads it.
bool is_drivers_code(const void *address);

// Threads that start from the calling thread between these two count as the driver's, as do those that they start.
long begin_marking_threads(void);
void end_marking_threads(long begun);
