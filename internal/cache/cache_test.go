package cache

import (
	"errors"
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestDamagedEntriesAreMisses(t *testing.T) {
	c := Cache{Folder: t.TempDir(), MaxBytes: 1 << 20}
	key, other := Key{1, 1}, Key{1, 2}
	c.Store(key, []byte("module"))
	if diff := cmp.Diff([]byte("module"), c.Load(key)); diff != "" {
		t.Fatal(diff)
	}
	entry, err := os.ReadFile(c.path(key))
	if err != nil {
		t.Fatal(err)
	}
	damaged := map[string][]byte{"empty": {}, "cut short": entry[:7], "grown": append(entry[:len(entry):len(entry)], 0)}
	for name, content := range damaged {
		if err := os.WriteFile(c.path(key), content, 0o600); err != nil {
			t.Fatal(err)
		}
		if data := c.Load(key); data != nil {
			t.Errorf("an entry that is %s gave %q", name, data)
		}
	}
	if err := os.WriteFile(c.path(other), entry, 0o600); err != nil {
		t.Fatal(err)
	}
	if data := c.Load(other); data != nil {
		t.Errorf("an entry under another's name gave %q", data)
	}
}

func TestSizeIsBounded(t *testing.T) {
	c := Cache{Folder: t.TempDir(), MaxBytes: shards * 4 * diskBlock}
	for i := range 20 {
		c.Store(Key{0, 0, byte(i)}, []byte("module"))
	}
	entries, err := os.ReadDir(filepath.Join(c.Folder, "0"))
	if err != nil || len(entries) != 4 {
		t.Errorf("the shard has %d entries (%v), want 4", len(entries), err)
	}
}

func TestUnusableFolderOnlyMisses(t *testing.T) {
	for _, folder := range []string{"", filepath.Join(os.DevNull, "cache")} {
		c := Cache{Folder: folder, MaxBytes: 1 << 20}
		c.Store(Key{}, []byte("module"))
		if c.Load(Key{}) != nil {
			t.Errorf("the folder %q kept an entry", folder)
		}
	}
}

func TestFullDiskKeepsTheOldEntry(t *testing.T) {
	c, key := Cache{Folder: t.TempDir(), MaxBytes: 1 << 20}, Key{1, 1}
	c.Store(key, []byte("old"))
	var limit syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit); err != nil {
		t.Fatal(err)
	}
	cut := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 8, Max: limit.Max})
	c.Store(key, []byte("more than there is room for"))
	if err := errors.Join(cut, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit)); err != nil {
		t.Fatal(err)
	}
	files, _ := filepath.Glob(filepath.Join(c.Folder, "*", "*"))
	if diff := cmp.Diff([]string{"old", c.path(key)}, append([]string{string(c.Load(key))}, files...)); diff != "" {
		t.Errorf("the entry and the files:\n%s", diff)
	}
}

func FuzzLoad(f *testing.F) {
	c, key := Cache{Folder: f.TempDir(), MaxBytes: 1 << 20}, Key{1, 1}
	c.Store(key, []byte("module"))
	entry, err := os.ReadFile(c.path(key))
	if err != nil {
		f.Fatal(err)
	}
	f.Add(entry)
	f.Fuzz(func(t *testing.T, entry []byte) {
		if err := os.WriteFile(c.path(key), entry, 0o600); err != nil {
			t.Fatal(err)
		}
		data := c.Load(key)
		if data == nil {
			return
		}
		c.Store(key, data)
		stored, _ := os.ReadFile(c.path(key))
		if diff := cmp.Diff(stored, entry); diff != "" {
			t.Errorf("an entry was accepted that Store would not write:\n%s", diff)
		}
	})
}
