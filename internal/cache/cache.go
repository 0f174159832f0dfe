// Package cache keeps data on disk under keys that are hashes.
//
// An entry is a file that holds a checksum and the data, and appears by a rename, so processes need no lock.
// No fault is reported: an entry that cannot be read or written is a miss.
package cache

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/galvan-gl/galvan/internal/settings"
)

// Key names an entry.
type Key [sha256.Size]byte

// Cache is a folder of entries. One with no Folder keeps nothing.
type Cache struct {
	Folder string
	// MaxBytes bounds the folder's size, to within the few entries written since the last trimming.
	MaxBytes int64
}

// Named returns one of Galvan's caches under XDG_CACHE_HOME, or one that keeps nothing if GALVAN_CACHE is 0.
// The name ends in the version of the entries.
func Named(name string, maxBytes int64) Cache {
	root := settings.Read().CacheFolder
	if root == "" {
		return Cache{}
	}
	return Cache{Folder: filepath.Join(root, name), MaxBytes: maxBytes}
}

const (
	shards       = 16 // each is trimmed alone, so that no write reads the whole cache
	trimInterval = 32 // one write in so many trims its shard
	checksumSize = 4
	diskBlock    = 4096
)

func (c Cache) path(key Key) string {
	name := hex.EncodeToString(key[:])
	return filepath.Join(c.Folder, name[:1], name[1:])
}

// checksum covers the key too, so that an entry under another's name is refused.
func checksum(key Key, data []byte) uint32 {
	return crc32.Update(crc32.ChecksumIEEE(key[:]), crc32.IEEETable, data)
}

// Load returns the data stored under key, or nil.
func (c Cache) Load(key Key) []byte {
	if c.Folder == "" {
		return nil
	}
	entry, err := os.ReadFile(c.path(key))
	if err != nil || len(entry) < checksumSize || binary.LittleEndian.Uint32(entry) != checksum(key, entry[checksumSize:]) {
		return nil
	}
	return entry[checksumSize:]
}

// Store keeps data under key, if it can.
func (c Cache) Store(key Key, data []byte) {
	if c.Folder == "" || int64(len(data)) > c.MaxBytes/shards/2 {
		return
	}
	path := c.path(key)
	shard := filepath.Dir(path)
	if os.MkdirAll(shard, 0o700) != nil {
		return
	}
	file, err := os.CreateTemp(shard, "new")
	if err != nil {
		return
	}
	_, err = file.Write(append(binary.LittleEndian.AppendUint32(nil, checksum(key, data)), data...))
	if file.Close() != nil || err != nil || os.Rename(file.Name(), path) != nil {
		_ = os.Remove(file.Name())
	}
	if key[1]%trimInterval == 0 {
		trim(shard, c.MaxBytes/shards)
	}
}

// trim removes the oldest files of a shard until the rest fit.
func trim(shard string, room int64) {
	entries, _ := os.ReadDir(shard)
	var files []fs.FileInfo
	for _, entry := range entries {
		if file, err := entry.Info(); err == nil {
			files = append(files, file)
		}
	}
	slices.SortFunc(files, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	for _, file := range files {
		if room -= max(file.Size(), diskBlock); room < 0 {
			_ = os.Remove(filepath.Join(shard, file.Name()))
		}
	}
}
