// Go's runtime gets its memory here. It ends the process if it is refused, and it asks for far more than it uses.
#include <errno.h>
#include <pthread.h>
#include <stdint.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include "guest.h"

enum { MIB = 1 << 20, ANONYMOUS = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE };

// ---- Reserves

// Each is enough for one more of the heap's arenas of 64 MiB, with its bookkeeping. None is ever touched.
enum { RESERVES = 2, RESERVE_SIZE = 72 * MIB };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static void *reserves[RESERVES];
int spent_reserves = RESERVES;
static _Atomic bool has_started;

bool renew_reserves(void) {
	has_started = true;
	pthread_mutex_lock(&lock);
	while (spent_reserves > 0) {
		// Writable memory counts towards every kind of limit.
		void *block = mmap64(NULL, RESERVE_SIZE, PROT_READ | PROT_WRITE, ANONYMOUS, -1, 0);
		if (block == MAP_FAILED)
			break;
		reserves[--spent_reserves] = block;
	}
	bool holds_any = spent_reserves < RESERVES;
	pthread_mutex_unlock(&lock);
	return holds_any;
}

static bool spend_reserve(void) {
	pthread_mutex_lock(&lock);
	bool holds_any = spent_reserves < RESERVES;
	if (holds_any)
		munmap(reserves[spent_reserves++], RESERVE_SIZE);
	pthread_mutex_unlock(&lock);
	return holds_any;
}

// ---- Sparse tables
//
// As it starts, Go sets aside 1.1 GiB for tables that describe every possible address, and later maps the few pages
// of them that it needs. Under a limit on address space, the tables are given a place but not set aside. The
// place is terabytes from anywhere that the kernel picks by itself, which a process under a limit cannot reach.

#if __SIZEOF_POINTER__ == 8
enum { TABLE_SIZE = 64 * MIB }; // the least that is worth the trouble
static char *const first_table = (char *)((uintptr_t)1 << 45);
static char *end_of_tables = first_table;

static bool is_unmapped(char *start, size_t size) {
	for (char *piece = start; piece < start + size; piece += TABLE_SIZE) {
		char *found = mmap64(piece, TABLE_SIZE, PROT_NONE, ANONYMOUS, -1, 0);
		if (found != MAP_FAILED)
			munmap(found, TABLE_SIZE);
		if (found != piece)
			return false;
	}
	return true;
}

static void *place_table(size_t size) {
	struct rlimit space;
	if (has_started || size < TABLE_SIZE || getrlimit(RLIMIT_AS, &space) || space.rlim_cur == RLIM_INFINITY ||
	    !is_unmapped(end_of_tables, size))
		return NULL;
	char *table = end_of_tables;
	end_of_tables += (size + TABLE_SIZE - 1) / TABLE_SIZE * TABLE_SIZE;
	return table;
}

static bool overlaps_tables(char *start, size_t size) { return start < end_of_tables && start + size > first_table; }
#else
#define place_table(size) NULL
#define overlaps_tables(start, size) false
#endif

void *map_for_go(void *, size_t, int, int, int, off_t) IN_PLACE_OF(mmap);

void *map_for_go(void *address, size_t size, int protection, int flags, int file, off_t offset) {
	void *memory = !address && protection == PROT_NONE ? place_table(size) : NULL;
	if (memory)
		return memory;
	if (!(flags & MAP_FIXED) && overlaps_tables(address, size))
		address = NULL;
	do
		memory = mmap64(address, size, protection, flags, file, offset);
	while (memory == MAP_FAILED && errno == ENOMEM && spend_reserve());
	return memory;
}
