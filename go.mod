module github.com/galvan-gl/galvan

go 1.24

require github.com/google/go-cmp v0.7.0

require github.com/go-gl/gl v0.0.0-20231021071112-07e5d0ea2e71
