package rig

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"testing"
)

// A Server is a private X server.
type Server struct {
	// Display is the server's name, as DISPLAY takes it.
	Display string
	process *os.Process
}

// StartServer starts a server that has no GLX, and waits until it is ready.
func StartServer() (*Server, error) { return startServer("-extension") }

// StartServerWithGLX is StartServer for runs beside Mesa's drivers, which need it.
func StartServerWithGLX() (*Server, error) { return startServer("+extension") }

func startServer(glx string) (*Server, error) {
	answer, announce, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	command := exec.Command("Xvfb", "-displayfd", "3", "-screen", "0", "1280x1024x24",
		"-nolisten", "tcp", "-noreset", glx, "GLX")
	command.ExtraFiles = []*os.File{announce}
	command.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM} // a test that panics leaves no server
	var number string
	if err = errors.Join(command.Start(), announce.Close()); err == nil {
		number, err = bufio.NewReader(answer).ReadString('\n')
	}
	if err := errors.Join(err, answer.Close()); err != nil {
		return nil, fmt.Errorf("starting Xvfb: %w", err)
	}
	return &Server{":" + strings.TrimSpace(number), command.Process}, nil
}

// Stop ends the server.
func (s *Server) Stop() error {
	if err := s.process.Signal(syscall.SIGTERM); err != nil {
		return fmt.Errorf("stopping Xvfb: %w", err)
	}
	_, err := s.process.Wait()
	return err
}

// server is the one that a package's tests share.
var server *Server

var startDisplay = sync.OnceValue(func() (err error) {
	server, err = StartServer()
	return err
})

// Display returns the name of a private X display that has no GLX.
func Display(t testing.TB) string {
	t.Helper()
	if err := startDisplay(); err != nil {
		t.Fatal(err)
	}
	return server.Display
}

func stopDisplay() error {
	if server == nil {
		return nil
	}
	return server.Stop()
}
