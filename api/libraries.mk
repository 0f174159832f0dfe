# The C front, the Go core, and the libraries made of them.

LIB := build/lib
CFLAGS ?= -O2
FRONT_FLAGS := -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Werror -fPIC -fvisibility=hidden -fno-semantic-interposition -fno-plt -MMD
CCACHE := $(shell command -v ccache)
FAST_LINKER := $(if $(shell command -v mold),-fuse-ld=mold)
export CCACHE_BASEDIR ?= $(CURDIR)

objects = $(patsubst %.c,build/%.o,$(1))
FRONT := $(call objects,$(filter-out %/forward.c %/vendor.c,$(wildcard api/front/*.c api/winsys/*.c api/glx/*.c api/egl/*.c)))
FRONT_LIBS := -lX11 -lX11-xcb -lxcb -ldl -lm -pthread
COMPANIONS := $(LIB)/libEGL.so.1 $(LIB)/libGLX.so.0 $(LIB)/libOpenGL.so.0
SHORT_NAMES := libEGL.so libGL.so libGLX.so libOpenGL.so

# A library is never unloaded, since Xlib and the C library keep pointers to its functions.
LINK = mkdir -p $(@D) && $(CC) -shared $(FAST_LINKER) $(LDFLAGS) -o $@ \
	-Wl,-soname,$(@F),-rpath,'$$ORIGIN',-Bsymbolic-functions,-z,nodelete,--no-as-needed

.PHONY: libraries always
libraries: $(LIB)/libGL.so.1 $(COMPANIONS) $(LIB)/libgalvan-core.so $(LIB)/libEGL_galvan.so.0

build/%.o: %.c
	@mkdir -p $(@D)
	@$(CCACHE) $(CC) $(FRONT_FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# libGL.so.1 holds the whole front. It and its companions need each other, so that any one of them loads all four.
# It needs them by their short names too, which some programs open.
$(LIB)/libGL.so.1: $(FRONT) $(SHORT_NAMES:%=build/api/%) | $(COMPANIONS)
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

# Go preempts with a signal, which must be left to the host. For --wrap, see api/core/destructors.c.
# leavesignals needs the symbol table, which mold drops along with debug information.
CORE_LDFLAGS = $(filter-out -w -s,$(GO_LDFLAGS)) -compressdwarf=false \
	-X=runtime.godebugDefault=asyncpreemptoff=1,containermaxprocs=0,updatemaxprocs=0 \
	"-extldflags=$(FAST_LINKER) -Wl,--wrap=__cxa_atexit,--exclude-libs=ALL"

# Packages compile alike for both build modes, but under c-shared go build runs cgo again every time, for a header
# that is not needed. It also touches its output, so the build ID is what tells make of a change.
build/api/core.id: always | needs-build
	@$(GO) build -buildmode=pie -ldflags='-buildmode=c-shared $(CORE_LDFLAGS)' -o build/api/core.so ./api/core
	@id=$$($(GO) tool buildid build/api/core.so) && { [ "$$id" = "$$(cat $@ 2>/dev/null)" ] || echo "$$id" > $@; }

$(LIB)/libgalvan-core.so: build/api/core.id build/tools/leavesignals
	@mkdir -p $(@D) && build/tools/leavesignals build/api/core.so $@

build/tools/leavesignals: api/internal/leavesignals/main.go
	@$(GO) build -o $@ ./$(<D) && touch $@

-include $(wildcard build/api/*/*.d)
