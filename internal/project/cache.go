package project

import (
	"bytes"
	"crypto/rand"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"hash/crc32"
	"maps"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"
)

// Part is a set of the parts of a project.
type Part uint8

// The parts that something cached can depend on.
const (
	Files Part = 1 << iota // the grammar, the tables, the settings and the model
	Pairs                  // the bank's pairs and their links
	Queue                  // the bank's candidates and the decisions on them
)

// Fingerprint returns a short text that changes whenever one of the parts does. It parses nothing.
// Within a transaction it shows the writes so far, except those to the log.
func (p *Project) Fingerprint(parts Part) (string, error) {
	sum := sha256.New()
	if parts&Files != 0 {
		for _, name := range slices.Sorted(maps.Keys(p.files)) {
			if isReadable(name) {
				fmt.Fprintln(sum, name, len(p.files[name]))
				sum.Write(p.files[name])
			}
		}
	}
	if parts&(Pairs|Queue) != 0 {
		stamps, err := p.bank.Stamps()
		if err != nil {
			return "", err
		}
		if parts&Pairs != 0 {
			fmt.Fprintln(sum, "pairs", stamps.Pairs)
		}
		if parts&Queue != 0 {
			fmt.Fprintln(sum, "candidates", stamps.Candidates)
		}
	}
	if log, ok := p.listing[DecisionsFile]; ok && parts&Queue != 0 {
		fmt.Fprintln(sum, "log", log.Size(), log.ModTime().UnixNano())
	}
	return hex.EncodeToString(sum.Sum(nil)[:16]), nil
}

// Cached returns what was stored under name, if it is whole and this build of the program stored
// it with the same key. Otherwise it calls build, and stores the result if the folder can take it.
func (p *Project) Cached(name, key string, build func() ([]byte, error)) ([]byte, error) {
	path := filepath.Join(p.path(CacheDir), url.QueryEscape(name)+".bin")
	header := []byte("alewright cache " + digest([]byte(program()+key)) + "\n")
	if stored, err := os.ReadFile(path); err == nil {
		rest, ok := bytes.CutPrefix(stored, header)
		if ok && len(rest) >= crc32.Size && binary.LittleEndian.Uint32(rest) == crc32.ChecksumIEEE(rest[crc32.Size:]) {
			return rest[crc32.Size:], nil
		}
	}
	data, err := build()
	if err != nil {
		return nil, err
	}
	_ = storeCache(path, binary.LittleEndian.AppendUint32(header, crc32.ChecksumIEEE(data)), data) // a cache only saves time
	return data, nil
}

// program tells one build from another, since each may lay out its caches differently.
var program = sync.OnceValue(func() string {
	path, _ := os.Executable() // if that fails, so does Stat
	info, err := os.Stat(path)
	if err != nil {
		return rand.Text()
	}
	return fmt.Sprintln(info.Size(), info.ModTime().UnixNano())
})

// abandonedAfter is the age at which a half-written cache file is taken for a killed command's.
const abandonedAfter = 10 * time.Minute

// storeCache needs neither the lock nor a sync: the rename is atomic, and the checksum finds a torn file.
func storeCache(path string, header, data []byte) error {
	const unfinished = ".unfinished"
	folder := filepath.Dir(path)
	if os.Mkdir(folder, folderPermissions) == nil {
		if err := os.WriteFile(filepath.Join(folder, ".gitignore"), []byte("*\n"), filePermissions); err != nil {
			return err
		}
	}
	others, err := os.ReadDir(folder)
	if err != nil {
		return err
	}
	for _, other := range others {
		if info, err := other.Info(); err == nil && strings.HasSuffix(other.Name(), unfinished) && time.Since(info.ModTime()) > abandonedAfter {
			_ = os.Remove(filepath.Join(folder, other.Name()))
		}
	}
	file, err := os.OpenFile(path+"."+rand.Text()+unfinished, os.O_WRONLY|os.O_CREATE|os.O_EXCL, filePermissions)
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	if _, err = file.Write(header); err == nil {
		_, err = file.Write(data)
	}
	if err := errors.Join(err, file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}
