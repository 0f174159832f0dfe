#pragma once

#include "../core/request.h"

// Reports whether the calling thread may enter the core. Either way, it must call leave_exit_gate afterwards.
bool pass_exit_gate(void);
void leave_exit_gate(const struct request *);
