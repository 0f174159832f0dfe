// The linker sends the core's own calls of __cxa_atexit here, so that glslang's tables are never destroyed: a
// compile may be running in the background at exit, or be asked for by one of the program's exit handlers.
int __wrap___cxa_atexit(void (*destructor)(void *), void *object, void *library) {
	(void)destructor, (void)object, (void)library;
	return 0;
}
