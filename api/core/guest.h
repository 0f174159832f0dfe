// What keeps Go's runtime from harming the process that it is a guest in.
#pragma once

#include <stdbool.h>

// Defines a function that the core's own code, Go's runtime included, calls in place of the C library's.
// Nothing outside the core sees it.
#define IN_PLACE_OF(name) __asm__(#name) __attribute__((visibility("hidden")))

// How many of the blocks of memory that are held back for Go have been given up to it.
extern int spent_reserves;

// Holds memory back for Go, as far as it is not already, and reports whether any is held.
bool renew_reserves(void);
