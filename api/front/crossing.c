// Go, the Vulkan driver and the threads that they start need conditions that a host program does not promise.
// Each crossing sets them up, and puts the host's back afterwards.
#include "crossing.h"

#include <errno.h>
#include <fenv.h>
#include <pthread.h>
#include <signal.h>

#include "devices.h"
#include "exit.h"
#include "reentry.h"
#include "stack.h"

#ifdef __SSE__
// fegetenv and fesetenv would cost more than the rest of a crossing's work in user space.
struct float_mode {
	uint32_t sse;
	uint16_t x87;
};

// The flags only record past exceptions, so they may stay as they are.
enum { DEFAULT_SSE = 0x1F80, SSE_FLAGS = 0x3F };

static struct float_mode use_default_floats(void) {
	static const uint16_t default_x87 = 0x037F;
	struct float_mode host = {.sse = __builtin_ia32_stmxcsr()};
	__asm__ volatile("fnstcw %0" : "=m"(host.x87));
	if (host.x87 != default_x87)
		__asm__ volatile("fldcw %0" : : "m"(default_x87));
	if ((host.sse & ~SSE_FLAGS) != DEFAULT_SSE)
		__builtin_ia32_ldmxcsr(DEFAULT_SSE);
	return host;
}

static void restore_floats(const struct float_mode *host) {
	if (host->x87 != 0x037F)
		__asm__ volatile("fnclex; fldcw %0" : : "m"(host->x87));
	if (__builtin_ia32_stmxcsr() != host->sse)
		__builtin_ia32_ldmxcsr(host->sse);
}
#else
struct float_mode {
	fenv_t environment;
};

static struct float_mode use_default_floats(void) {
	struct float_mode host;
	fegetenv(&host.environment);
	fesetenv(FE_DFL_ENV);
	return host;
}

static void restore_floats(const struct float_mode *host) { fesetenv(&host->environment); }
#endif

// The program's handlers may jump, or call GL, which they must not do from within Go. Threads that start during a
// crossing inherit the mask, and so are never picked to run one.
static sigset_t asynchronous;

static void list_asynchronous(void) {
	static const int synchronous[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS, SIGABRT};
	sigfillset(&asynchronous);
	for (size_t i = 0; i < sizeof synchronous / sizeof *synchronous; i++)
		sigdelset(&asynchronous, synchronous[i]);
}

static void block_asynchronous_signals(sigset_t *host) {
	static pthread_once_t once = PTHREAD_ONCE_INIT;
	pthread_once(&once, list_asynchronous);
	pthread_sigmask(SIG_SETMASK, &asynchronous, host);
}

static void enter(struct request *request) {
	core_entry *serve = NULL;
	if (pass_exit_gate(request))
		serve = request->operation == LIST_DEVICES ? list_vulkan_devices : open_core(request->stack);
	if (serve)
		serve(request);
	else
		request->status = NO_DEVICE;
}

static bool may_load_driver(const struct request *request) {
	enum operation operation = request->operation;
	return operation == LIST_DEVICES || operation == DESCRIBE_DEVICE || operation == CREATE_CONTEXT ||
	       (operation == SIZE_SURFACE && !request->surface->handle);
}

// The thread has no context meanwhile, so that GL calls from the driver or from a fault's handler do nothing.
static void enter_without_context(struct request *request) {
	struct batch *batch = galvan_batch;
	bool marks = may_load_driver(request);
	long marking = marks ? begin_marking_threads() : 0;
	galvan_batch = NULL;
	is_crossing = true;
	call_on_own_stack(enter, request);
	is_crossing = false;
	galvan_batch = batch;
	if (marks)
		end_marking_threads(marking);
	leave_exit_gate(request);
}

enum status cross(struct request *request) {
	if (called_by_driver())
		return request->status = NO_DEVICE;
	int host_errno = errno, host_cancellation;
	sigset_t host_signals;
	pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &host_cancellation);
	block_asynchronous_signals(&host_signals);
	struct float_mode host_floats = use_default_floats();

	enter_without_context(request);

	restore_floats(&host_floats);
	pthread_sigmask(SIG_SETMASK, &host_signals, NULL);
	pthread_setcancelstate(host_cancellation, NULL);
	errno = host_errno;
	return request->status;
}
