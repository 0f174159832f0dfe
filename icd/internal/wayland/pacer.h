#pragma once
#include <stdbool.h>
#include <stdint.h>

#pragma GCC visibility push(hidden)

struct pacer *galvan_pacer_new(uintptr_t display, uintptr_t surface);
void galvan_pacer_request(struct pacer *);
// galvan_pacer_listen takes the compositor's next events, and reports whether there is still an answer to wait for.
bool galvan_pacer_listen(struct pacer *, int milliseconds);
void galvan_pacer_free(struct pacer *);

#pragma GCC visibility pop
