// libGLX.so.0 and libEGL.so.1 hold no state: each function passes its call to the one in libGL.so.1.
#pragma once

#include "lookup.h"

#define FORWARD(result, name, parameters, arguments)                    \
	EXPORT result name parameters {                                     \
		static _Atomic(procedure) target;                               \
		if (!target)                                                    \
			target = galvan_find(#name);                                \
		return ((result(*) parameters)(procedure)target) arguments;     \
	}

#define FORWARD0(result, name) FORWARD(result, name, (void), ())
#define FORWARD1(result, name, A) FORWARD(result, name, (A a), (a))
#define FORWARD2(result, name, A, B) FORWARD(result, name, (A a, B b), (a, b))
#define FORWARD3(result, name, A, B, C) FORWARD(result, name, (A a, B b, C c), (a, b, c))
#define FORWARD4(result, name, A, B, C, D) FORWARD(result, name, (A a, B b, C c, D d), (a, b, c, d))
#define FORWARD5(result, name, A, B, C, D, E) FORWARD(result, name, (A a, B b, C c, D d, E e), (a, b, c, d, e))
