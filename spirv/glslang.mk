# Tells cgo where glslang is, if it is not in the system's folders. The libraries are named in internal/glslang/link.go.

PKG_CONFIG ?= pkg-config
ask_pkg_config = $(shell $(PKG_CONFIG) $(1) glslang 2>/dev/null)

ifdef GLSLANG_PREFIX
GLSLANG_HEADERS := $(abspath $(GLSLANG_PREFIX))/include
GLSLANG_FOLDERS := $(wildcard $(addprefix $(abspath $(GLSLANG_PREFIX))/,lib lib64))
ifeq ($(wildcard $(GLSLANG_HEADERS)/glslang),)
$(error GLSLANG_PREFIX is $(GLSLANG_PREFIX), which has no include/glslang)
endif
else
# The compiler reads CPATH and LIBRARY_PATH by itself, but Go's build cache would not notice that they changed.
GLSLANG_HEADERS := $(patsubst %/glslang,%,$(wildcard $(addsuffix /glslang,$(abspath $(subst :, ,$(CPATH)))))) \
	$(patsubst -I%,%,$(call ask_pkg_config,--cflags-only-I))
GLSLANG_FOLDERS := $(patsubst %/,%,$(dir $(wildcard $(addsuffix /libglslang.[as]*,$(abspath $(subst :, ,$(LIBRARY_PATH))))))) \
	$(patsubst -L%,%,$(call ask_pkg_config,--libs-only-L))
endif

comma := ,
folder_flags = -L$(1) -L$(1)/cmake $(if $(wildcard $(1)/libglslang.so),-Wl$(comma)-rpath$(comma)$(1))
# Tests run make again with these variables set. A flag that was added twice would make Go build everything anew.
with_flags = $(strip $(1) $(filter-out $(1),$(2)))

ifneq ($(strip $(GLSLANG_HEADERS) $(GLSLANG_FOLDERS)),)
override CGO_CPPFLAGS := $(call with_flags,$(CGO_CPPFLAGS),$(addprefix -I,$(GLSLANG_HEADERS)))
override CGO_LDFLAGS := $(call with_flags,$(CGO_LDFLAGS),$(foreach folder,$(GLSLANG_FOLDERS),$(call folder_flags,$(folder))))
export CGO_CPPFLAGS CGO_LDFLAGS
endif
