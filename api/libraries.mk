# The C front, the Go core, and the libraries made of them.

LIB := build/lib
CFLAGS ?= -O2
FRONT_FLAGS := -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Werror -fPIC -fvisibility=hidden -fno-semantic-interposition -fno-plt -MMD
CCACHE := $(shell command -v ccache)
FAST_LINKER := $(if $(shell command -v mold),-fuse-ld=mold)
export CCACHE_BASEDIR ?= $(CURDIR)

objects = $(patsubst %.c,build/%.o,$(1))
FRONT := $(call objects,$(filter-out %/forward.c %/vendor.c %/pretend.c,$(wildcard api/front/*.c api/winsys/*.c api/glx/*.c api/egl/*.c)))
FRONT_LIBS := -lX11 -lX11-xcb -lxcb -ldl -lm -pthread
COMPANIONS := $(LIB)/libEGL.so.1 $(LIB)/libGLX.so.0 $(LIB)/libOpenGL.so.0
SHORT_NAMES := libEGL.so libGL.so libGLX.so libOpenGL.so

# A library is never unloaded, since Xlib and the C library keep pointers to its functions.
# The older kind of run path comes before LD_LIBRARY_PATH, which may name the folder of the system's OpenGL.
LINK = mkdir -p $(@D) && $(CC) -shared $(FAST_LINKER) $(LDFLAGS) -o $@ \
	-Wl,-soname,$(@F),-rpath,'$$ORIGIN',--disable-new-dtags,-Bsymbolic-functions,-z,nodelete,--no-as-needed

.PHONY: libraries always
libraries: $(LIB)/libGL.so.1 $(COMPANIONS) $(LIB)/libgalvan-core.so $(LIB)/libEGL_galvan.so.0

build/%.o: %.c
	@mkdir -p $(@D)
	@$(CCACHE) $(CC) $(FRONT_FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# libGL.so.1 holds the whole front. It and its companions need each other, so that any one of them loads all four.
# It needs them by their short names too, which some programs open.
$(LIB)/libGL.so.1: $(FRONT) build/api/glx/pretend.o $(SHORT_NAMES:%=build/api/%) | $(COMPANIONS)
	@$(LINK) -Wl,-z,defs,--allow-shlib-undefined $(COMPANIONS) $^ $(FRONT_LIBS)
	@for library in $(@F) $(notdir $(COMPANIONS)); do ln -sf $$library $(LIB)/$${library%.*}; done

$(LIB)/libEGL.so.1: build/api/egl/forward.o
$(LIB)/libGLX.so.0: build/api/glx/forward.o
$(LIB)/libOpenGL.so.0: build/api/front/core_generated.o
$(COMPANIONS): build/api/front/exit_handlers.o build/api/libGL.so.1
	@$(LINK) $^

# Empty libraries with the right names break the circle.
build/api/libGL.so.1 $(SHORT_NAMES:%=build/api/%):
	@$(LINK) -x c /dev/null

# Under libglvnd the system's libGL.so.1 is in use, so the vendor library has the front to itself.
$(LIB)/libGLX_galvan.so.0: $(FRONT) build/api/glx/vendor.o build/api/egl/vendor.o
	@$(LINK) -Wl,-z,defs,--version-script=api/vendor.map $^ $(FRONT_LIBS)

$(LIB)/libEGL_galvan.so.0: $(LIB)/libGLX_galvan.so.0
	@ln -sf $(<F) $@

GO_LDFLAGS = $(patsubst -ldflags=%,%,$(filter -ldflags=%,$(GOFLAGS))) -extldflags=$(FAST_LINKER)

# Go preempts with a signal, which must be left to the host. For the size of stacks, see api/core/guest.go.
CORE_LDFLAGS = $(GO_LDFLAGS) -compressdwarf=false \
	-X=runtime.godebugDefault=asyncpreemptoff=1,gcshrinkstackoff=1,containermaxprocs=0,updatemaxprocs=0 \
	"-extldflags=$(FAST_LINKER) -Wl,--exclude-libs=ALL"

# Two files of Go's runtime give way to those in api/core/_runtime. If Go renames either, the core does not compile.
build/api/overlay.json: always | needs-build
	@mkdir -p $(@D) && runtime=$$($(GO) env GOROOT)/src/runtime && printf '{"Replace": {"%s": "%s", "%s": "%s"}}\n' \
		"$$runtime/sigtab_linux_generic.go" api/core/_runtime/signals.go \
		"$$runtime/netpoll_epoll.go" api/core/_runtime/poller.go >$@

# Packages compile alike for both build modes, but under c-shared go build runs cgo again every time, for a header
# that is not needed. It also touches its output, so the build ID is what tells make of a change.
build/api/core.id: build/api/overlay.json
	@$(GO) build -overlay $< -buildmode=pie -ldflags='-buildmode=c-shared $(CORE_LDFLAGS)' -o build/api/core.so ./api/core
	@id=$$($(GO) tool buildid build/api/core.so) && { [ "$$id" = "$$(cat $@ 2>/dev/null)" ] || echo "$$id" > $@; }

# A program that is running keeps the old file.
$(LIB)/libgalvan-core.so: build/api/core.id
	@mkdir -p $(@D) && cp --remove-destination build/api/core.so $@

-include $(wildcard build/api/*/*.d)
