# make              builds build/bin/galvan and the libraries in build/lib
# make run          shows the subroutine demo, or writes it to a PNG where there is no display
# make test         runs the tests
# make conformance  runs piglit against the expected failures; ARGS=-h lists the options
# make soak         runs the long tests
# make fuzz         runs each fuzzer for FUZZTIME; FUZZFLAGS go to go test
# make bench        times Galvan beside Zink, and shows how costs grow; ARGS=-h lists the options
# make install      installs under PREFIX and DESTDIR; "make uninstall" undoes it
# make deb          builds a Debian package in build
# make generate     rewrites the files that come from gl.xml
#
# make test-debian13   builds and tests on a bare Debian 13, which debootstrap makes
# make test-glslang16  tests against glslang 16, which micromamba takes from conda-forge
#
# The targets install the Debian or Ubuntu packages that they need and the machine lacks, and elsewhere name them.
# GLSLANG_PREFIX=folder builds against another glslang; see docs/building.md.

GO ?= go
LINTER_VERSION := v2.15.0
LINTER := build/tools/golangci-lint-$(LINTER_VERSION)

.PHONY: all run test test-debian13 test-glslang16 conformance soak fuzz bench lint vet generate check-generated clean build/bin/galvan
all: libraries build/bin/galvan

include spirv/glslang.mk
include api/libraries.mk
include packaging/install.mk
include tests/strictdriver/driver.mk

needs-%:
	@scripts/packages $(subst -, ,$*)
	@GO='$(GO)' CC='$(CC)' scripts/prerequisites $(subst -, ,$*)

$(FRONT) $(COMPANIONS) $(LIB)/libgalvan-core.so: | needs-build

build/bin/galvan: | needs-build
	@$(GO) build -ldflags='$(GO_LDFLAGS)' -o $@ ./cmd/galvan

run: needs-build-run
	@mkdir -p build
	@$(GO) run ./examples/subroutines -o build/subroutines.png

test: needs-build-run-test
	@$(MAKE) -s all strict-devices
	$(GO) test -timeout 15m ./...
	$(GO) test -race -run InParallel . ./tests/goimport
	VK_DRIVER_FILES=$(CURDIR)/build/devices/least.json $(GO) test -count=1 -run RandomCalls ./tests/goimport

test-debian13: needs-debootstrap
	scripts/on-debian13 make run test

test-glslang16: build/glslang16/include/glslang
	$(MAKE) test GLSLANG_PREFIX=$(CURDIR)/build/glslang16

build/glslang16/include/glslang: | needs-micromamba
	micromamba create --yes --quiet --prefix $(CURDIR)/build/glslang16 --override-channels --channel conda-forge glslang=16

conformance: needs-build-run-test
	@$(MAKE) -s libraries
	@$(GO) run ./tests/conformance $(ARGS)

bench: needs-build-run-bench
	@$(MAKE) -s libraries
	@$(GO) run ./tests/bench $(ARGS)
	@$(GO) run ./tests/growth

soak: needs-build-run-test
	@$(MAKE) -s all strict-devices
	$(GO) test -timeout 2h -tags soak -run Soak ./...
	for device in harsh least; do \
		VK_DRIVER_FILES=$(CURDIR)/build/devices/$$device.json $(GO) test -count=1 -timeout 1h -tags soak -run 'SoakRandom/^1[0-4]' ./tests/goimport || exit; \
	done

FUZZTIME ?= 10m
FUZZED := translate translate/internal/preprocess translate/internal/check translate/internal/arbprogram spirv state/internal/recipe internal/cache

fuzz: $(FUZZED:%=%.fuzz)

%.fuzz: needs-build-test
	$(GO) test -run '^$$' -fuzz . -fuzztime $(FUZZTIME) -fuzzminimizetime 200x $(FUZZFLAGS) ./$*

lint: $(LINTER) needs-build
	$(LINTER) run --build-tags soak

$(LINTER):
	GOBIN=$(CURDIR)/$(@D) $(GO) install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)
	@mv $(@D)/golangci-lint $@

vet: needs-build
	$(GO) vet -tags soak ./...

generate: build/tools/generate
	@$< -stamp build/tools/generated.sum

build/tools/generate: $(wildcard internal/generate/*.go internal/generate/*/*.go) | needs-build
	@$(GO) build -o $@ ./internal/generate && touch $@ && rm -f build/tools/generated.sum

check-generated: needs-build-test
	$(GO) run ./internal/generate
	$(GO) generate ./...
	git diff --exit-code --stat

clean:
	rm -rf build
