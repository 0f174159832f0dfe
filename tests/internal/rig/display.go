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

var server *exec.Cmd

var startDisplay = sync.OnceValues(func() (string, error) {
	answer, announce, err := os.Pipe()
	if err != nil {
		return "", err
	}
	command := exec.Command("Xvfb", "-displayfd", "3", "-screen", "0", "1280x1024x24",
		"-nolisten", "tcp", "-noreset", "-extension", "GLX")
	command.ExtraFiles = []*os.File{announce}
	command.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGTERM} // a test that panics leaves no server
	if err := errors.Join(command.Start(), announce.Close()); err != nil {
		return "", errors.Join(err, answer.Close())
	}
	server = command
	number, err := bufio.NewReader(answer).ReadString('\n')
	return ":" + strings.TrimSpace(number), errors.Join(err, answer.Close())
})

// Display returns the name of a private X display that has no GLX.
func Display(t testing.TB) string {
	t.Helper()
	name, err := startDisplay()
	if err != nil {
		t.Fatalf("starting Xvfb: %v", err)
	}
	return name
}

func stopDisplay() error {
	if server == nil {
		return nil
	}
	if err := server.Process.Signal(syscall.SIGTERM); err != nil {
		return fmt.Errorf("stopping Xvfb: %w", err)
	}
	_, err := server.Process.Wait()
	return err
}
