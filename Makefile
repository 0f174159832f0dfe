# make           builds the libraries in build/lib
# make generate  rewrites the files that come from gl.xml

GO ?= go

.PHONY: all generate clean
all: libraries

include api/libraries.mk

generate: build/tools/generate
	@$< -stamp build/tools/generated.sum

build/tools/generate: $(wildcard internal/generate/*.go internal/generate/*/*.go)
	@$(GO) build -o $@ ./internal/generate && touch $@ && rm -f build/tools/generated.sum

clean:
	rm -rf build
