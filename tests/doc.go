// Package tests checks the whole product from outside: C programs in clients/ run on the built libraries,
// under an X server without GLX and with the Vulkan validation layer on.
package tests
