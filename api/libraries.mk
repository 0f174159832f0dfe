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

# A library is never unloaded, since Xlib and the C library keep pointers to its functions.
LINK = mkdir -p $(@D) && $(CC) -shared $(FAST_LINKER) $(LDFLAGS) -o $@ \
	-Wl,-soname,$(@F),-rpath,'$$ORIGIN',-Bsymbolic-functions,-z,nodelete,--no-as-needed

.PHONY: libraries $(LIB)/libgalvan-core.so
libraries: $(LIB)/libGL.so.1 $(COMPANIONS) $(LIB)/libgalvan-core.so

build/%.o: %.c api/libraries.mk
	@mkdir -p $(@D)
	@$(CCACHE) $(CC) $(FRONT_FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# libGL.so.1 holds the whole front. It and its companions need each other, so that any one of them loads all four.
$(LIB)/libGL.so.1: $(FRONT) | $(COMPANIONS)
	@$(LINK) -Wl,-z,defs,--allow-shlib-undefined $^ $| $(FRONT_LIBS)

$(LIB)/libEGL.so.1: build/api/egl/forward.o
$(LIB)/libGLX.so.0: build/api/glx/forward.o
$(LIB)/libOpenGL.so.0: build/api/front/core_generated.o
$(COMPANIONS): build/api/libGL.so.1
	@$(LINK) $^

# An empty library with the right name breaks the circle.
build/api/libGL.so.1:
	@$(LINK) -x c /dev/null

$(LIB)/libgalvan-core.so:
	@$(GO) build -buildmode=c-shared -ldflags='$(GO_LDFLAGS)' -o $@ ./api/core && rm -f $(@:.so=.h)

GO_LDFLAGS = $(patsubst -ldflags=%,%,$(filter -ldflags=%,$(GOFLAGS))) -extldflags=$(FAST_LINKER)

-include $(wildcard build/api/*/*.d)
