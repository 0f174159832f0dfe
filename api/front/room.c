#include "room.h"

#include <errno.h>
#include <fcntl.h>
#include <malloc.h>
#include <pthread.h>
#include <sched.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "crossing.h"

// What the core and a CPU driver take before the first frame, with a margin. Threads' stacks come on top.
enum { DESCRIPTORS = 4, ADDRESS_SPACE_MIB = 600, MEMORY_MIB = 350 };

// Go runs on at most 8 processors, with two threads for each (see api/core/guest.go), and a driver has as many.
enum { MOST_PROCESSORS = 8, THREADS_PER_PROCESSOR = 4, FURTHER_THREADS = 8 };

static bool can_open(int count) {
	int file = open("/", O_PATH | O_CLOEXEC);
	if (file < 0)
		return errno != EMFILE && errno != ENFILE;
	bool enough = count == 1 || can_open(count - 1);
	close(file);
	return enough;
}

static bool can_map(size_t mebibytes, int protection) {
	void *memory = mmap(NULL, mebibytes << 20, protection, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
	return memory != MAP_FAILED && !munmap(memory, mebibytes << 20);
}

static int threads_needed(void) {
	cpu_set_t allowed;
	int processors = sched_getaffinity(0, sizeof allowed, &allowed) ? MOST_PROCESSORS : CPU_COUNT(&allowed);
	return THREADS_PER_PROCESSOR * (processors < MOST_PROCESSORS ? processors : MOST_PROCESSORS) + FURTHER_THREADS;
}

static size_t stack_mebibytes(void) {
	pthread_attr_t usual;
	size_t size = 0;
	pthread_attr_init(&usual);
	pthread_attr_getstacksize(&usual, &size);
	pthread_attr_destroy(&usual);
	return (size >> 20) + 1;
}

static void *pass_through(void *gate) {
	pthread_mutex_lock(gate);
	pthread_mutex_unlock(gate);
	return NULL;
}

static bool can_start(int count) {
	pthread_t threads[THREADS_PER_PROCESSOR * MOST_PROCESSORS + FURTHER_THREADS];
	pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;
	int started = 0;
	pthread_mutex_lock(&gate);
	while (started < count && !pthread_create(&threads[started], NULL, pass_through, &gate))
		started++;
	pthread_mutex_unlock(&gate);
	for (int i = 0; i < started; i++)
		pthread_join(threads[i], NULL);
	return started == count;
}

// The C library sets aside 64 MiB for each thread that allocates, until they would have taken all that is left.
static void share_heaps_if_limited(int threads) {
	struct rlimit space;
	if (!getrlimit(RLIMIT_AS, &space) && space.rlim_cur != RLIM_INFINITY && !getenv("MALLOC_ARENA_MAX") &&
	    !can_map(ADDRESS_SPACE_MIB + 128 * threads, PROT_NONE))
		mallopt(M_ARENA_MAX, 1);
}

static bool lacks(size_t amount, const char *what, char ulimit_option) {
	static const char *told;
	if (told != what)
		log_line("cannot start OpenGL: the process cannot have %zu more %s; see ulimit -%c", amount, what, ulimit_option);
	told = what;
	return false;
}

bool has_room_for_driver(void) {
	int threads = threads_needed();
	size_t stacks = threads * stack_mebibytes();
	if (!can_open(DESCRIPTORS))
		return lacks(DESCRIPTORS, "file descriptors", 'n');
	if (!can_map(ADDRESS_SPACE_MIB + stacks, PROT_NONE))
		return lacks(ADDRESS_SPACE_MIB + stacks, "MiB of address space", 'v');
	if (!can_map(MEMORY_MIB + stacks, PROT_READ | PROT_WRITE))
		return lacks(MEMORY_MIB + stacks, "MiB of memory", 'd');
	if (!can_start(threads))
		return lacks(threads, "threads", 'u');
	share_heaps_if_limited(threads);
	return true;
}
