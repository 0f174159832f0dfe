// A client made of scenarios, each of which needs a process to itself. Its argument names the one to run; with
// none, it lists them.
#pragma once
#include <stdio.h>
#include <string.h>

static struct {
	const char *name;
	void (*run)(void);
} scenarios[32];
static int scenario_count;

#define SCENARIO(title)                                         \
	static void title(void);                                    \
	__attribute__((constructor)) static void add_##title(void) { \
		scenarios[scenario_count].name = #title;                \
		scenarios[scenario_count++].run = title;                \
	}                                                           \
	static void title(void)

int main(int argc, char **argv) {
	for (int i = 0; i < scenario_count; i++) {
		if (argc < 2)
			puts(scenarios[i].name);
		else if (!strcmp(argv[1], scenarios[i].name))
			scenarios[i].run();
	}
	return 0;
}
