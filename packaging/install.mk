# Installation. The libraries go to a folder of their own, so they never shadow the system's OpenGL unasked.

PREFIX ?= /usr/local
VERSION := 0.1.0
INSTALLED := $(DESTDIR)$(PREFIX)

# libglvnd finds a GLX vendor on the library path, under a name that no program asks for by itself.
GLX_VENDOR := $(INSTALLED)/lib/libGLX_galvan.so.0
# libglvnd would load a file in its own folder into every EGL program, so this one stands apart.
EGL_VENDOR := $(INSTALLED)/share/galvan/egl_vendor.json

.PHONY: install uninstall deb

install: all
	install -D build/bin/galvan "$(INSTALLED)/bin/galvan"
	install -d "$(INSTALLED)/lib/galvan"
	cp -P --remove-destination $(LIB)/*.so* "$(INSTALLED)/lib/galvan"
	chmod 644 "$(INSTALLED)"/lib/galvan/*
	install -D -m 644 -t "$(INSTALLED)/share/doc/galvan" README.md LICENSE
	install -D -m 644 -t "$(INSTALLED)/share/doc/galvan/docs" docs/*
	install -d "$(INSTALLED)/share/galvan"
	ln -sf galvan/libGLX_galvan.so.0 "$(GLX_VENDOR)"
	printf '{"file_format_version": "1.0.0", "ICD": {"library_path": "%s"}}\n' \
		"$(PREFIX)/lib/galvan/libEGL_galvan.so.0" >"$(EGL_VENDOR)"
	@$(REFRESH_LOADER)

uninstall:
	rm -f "$(INSTALLED)/bin/galvan" "$(GLX_VENDOR)"
	rm -rf "$(INSTALLED)/lib/galvan" "$(INSTALLED)/share/galvan" "$(INSTALLED)/share/doc/galvan"
	@$(REFRESH_LOADER)

REFRESH_LOADER = if [ -z "$(DESTDIR)" ] && [ "$$(id -u)" = 0 ]; then ldconfig; fi

deb:
	rm -rf build/deb
	@$(MAKE) -s install DESTDIR=build/deb PREFIX=/usr
	install -D -m 644 LICENSE build/deb/usr/share/doc/galvan/copyright
	install -d build/deb/DEBIAN
	sed "s/@VERSION@/$(VERSION)/; s/@ARCHITECTURE@/$$(dpkg --print-architecture)/; s/@LIBC@/$$(getconf GNU_LIBC_VERSION | cut -d' ' -f2)/" packaging/control \
		| sed "s/@GLSLANG@/$$(packaging/glslang-depends $(LIB)/libgalvan-core.so)/" >build/deb/DEBIAN/control
	dpkg-deb --root-owner-group -Zgzip --build build/deb build
