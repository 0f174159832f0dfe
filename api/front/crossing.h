// The way from the host program into the Go core.
#pragma once

#include "../core/request.h"

// Has the core serve a request, and opens the core first if need be.
enum status cross(struct request *request);

typedef void core_entry(struct request *);

// Returns the core's entry point, or null after saying why there is none. Only cross may call it.
core_entry *open_core(struct stack);

// Tells the person who runs the program something that no error code can.
void log_line(const char *format, ...) __attribute__((format(printf, 1, 2)));
