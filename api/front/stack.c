#include "stack.h"

#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <ucontext.h>

// A thread's one mapping holds a guard, a signal stack, another guard, and the stack for calls.
enum {
	GUARD = 64 << 10,
	SIGNAL_STACK = 512 << 10,
	CALL_STACK = 8 << 20,
	CALL_STACK_START = GUARD + SIGNAL_STACK + GUARD,
	MAPPING = CALL_STACK_START + CALL_STACK,
};

static __thread char *stacks __attribute__((tls_model("initial-exec")));
static pthread_key_t stacks_key;

static void free_stacks(void *unused __attribute__((unused))) {
	stack_t signal_stack;
	if (!sigaltstack(NULL, &signal_stack) && signal_stack.ss_sp == stacks + GUARD)
		sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, NULL);
	munmap(stacks, MAPPING);
	stacks = NULL;
}

static void create_key(void) { pthread_key_create(&stacks_key, free_stacks); }

static void make_stacks(void) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	pthread_once(&once, create_key);
	char *mapping = mmap(NULL, MAPPING, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
	if (mapping == MAP_FAILED)
		return;
	mprotect(mapping, GUARD, PROT_NONE);
	mprotect(mapping + CALL_STACK_START - GUARD, GUARD, PROT_NONE);
	pthread_setspecific(stacks_key, stacks = mapping);

	// Go gives a thread that has no signal stack one of 32 KiB, on which the program's handlers would then run.
	stack_t signal_stack;
	if (!sigaltstack(NULL, &signal_stack) && signal_stack.ss_flags & SS_DISABLE)
		sigaltstack(&(stack_t){.ss_sp = mapping + GUARD, .ss_size = SIGNAL_STACK}, NULL);
}

#ifdef __x86_64__
// swapcontext would make two system calls. The directives let debuggers and crash reporters unwind into the program.
void galvan_switch_stack(struct request *request, core_entry *function, void *top) __attribute__((visibility("hidden")));
__asm__(".pushsection .text\n"
        ".globl galvan_switch_stack; .hidden galvan_switch_stack; .type galvan_switch_stack, @function\n"
        "galvan_switch_stack: .cfi_startproc\n"
        "	push %rbp; .cfi_def_cfa_offset 16; .cfi_offset %rbp, -16\n"
        "	mov %rsp, %rbp; .cfi_def_cfa_register %rbp\n"
        "	mov %rdx, %rsp\n"
        "	call *%rsi\n"
        "	leave; .cfi_def_cfa %rsp, 8\n"
        "	ret; .cfi_endproc\n"
        ".size galvan_switch_stack, . - galvan_switch_stack\n"
        ".popsection");

static void switch_stack(core_entry *function, struct request *request) {
	galvan_switch_stack(request, function, (char *)request->stack.base + request->stack.size);
}
#else
static __thread core_entry *waiting_function;
static __thread struct request *waiting_request;

static void call_waiting(void) { waiting_function(waiting_request); }

static void switch_stack(core_entry *function, struct request *request) {
	ucontext_t caller, callee;
	waiting_function = function;
	waiting_request = request;
	getcontext(&callee);
	callee.uc_stack = (stack_t){.ss_sp = request->stack.base, .ss_size = request->stack.size};
	callee.uc_link = &caller;
	makecontext(&callee, call_waiting, 0);
	swapcontext(&caller, &callee);
}
#endif

void call_on_own_stack(core_entry *function, struct request *request) {
	if (!stacks)
		make_stacks();
	if (!stacks) {
		function(request);
		return;
	}
	request->stack = (struct stack){stacks + CALL_STACK_START, CALL_STACK};
	switch_stack(function, request);
}
