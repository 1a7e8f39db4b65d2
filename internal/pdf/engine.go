package pdf

import (
	"context"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// cacheVariable names another folder for the compiled engine.
const cacheVariable = "BRACECHECK_CACHE"

func cacheFolder() string {
	if folder := os.Getenv(cacheVariable); folder != "" {
		return filepath.Join(folder, "engine")
	}
	folder, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "bracecheck", "engine")
}

// startEngine compiles PDFium, which takes seconds unless the folder holds the result of an earlier run.
// A folder that cannot be used costs only that time. If the context can end, its end stops the engine,
// which then runs at a third of the speed.
func startEngine(ctx context.Context, folder string) (pdfium.Pool, error) {
	config := wazero.NewRuntimeConfig().
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
		WithDebugInfoEnabled(false).
		WithCloseOnContextDone(ctx.Done() != nil)
	if folder != "" && removeDamaged(folder) == nil {
		if cache, err := wazero.NewCompilationCacheWithDir(folder); err == nil {
			if engine, err := compile(ctx, config.WithCompilationCache(cache)); err == nil {
				addChecksums(folder)
				return engine, nil
			}
		}
	}
	return compile(ctx, config)
}

func compile(ctx context.Context, config wazero.RuntimeConfig) (pdfium.Pool, error) {
	return webassembly.Init(webassembly.Config{
		Context:       experimental.WithCompilationWorkers(ctx, Workers()),
		MaxTotal:      1,
		RuntimeConfig: config,
		// With none given, the whole disk is mounted.
		FSConfig: wazero.NewFSConfig(),
		Stdout:   io.Discard,
		Stderr:   io.Discard,
	})
}

// checksumSuffix names the checksum that is kept beside each compiled engine. wazero's own covers only part of the
// file, and damage to the rest would make the engine fail on every PDF.
const checksumSuffix = ".crc"

func compiledIn(folder string) (names []string) {
	versions, _ := os.ReadDir(folder) // a folder that is not there holds none
	for _, version := range versions {
		files, _ := os.ReadDir(filepath.Join(folder, version.Name()))
		for _, file := range files {
			if !strings.Contains(file.Name(), ".") {
				names = append(names, filepath.Join(folder, version.Name(), file.Name()))
			}
		}
	}
	return names
}

// removeDamaged deletes each compiled engine that does not match its checksum, so that it is compiled again.
func removeDamaged(folder string) error {
	for _, name := range compiledIn(folder) {
		if kept, err := os.ReadFile(name + checksumSuffix); err == nil && string(kept) == checksumOf(name) {
			continue
		}
		_ = os.Remove(name + checksumSuffix) // there may be none
		if err := os.Remove(name); err != nil && !os.IsNotExist(err) {
			return err
		}
	}
	return nil
}

func addChecksums(folder string) {
	for _, name := range compiledIn(folder) {
		if _, err := os.Stat(name + checksumSuffix); err != nil {
			_ = os.WriteFile(name+checksumSuffix, []byte(checksumOf(name)), 0o600) // the next run then compiles again
		}
	}
}

func checksumOf(name string) string {
	file, err := os.Open(name)
	if err != nil {
		return err.Error()
	}
	defer func() { _ = file.Close() }()
	sum := crc32.NewIEEE()
	size, err := io.Copy(sum, file)
	return fmt.Sprintln(size, sum.Sum32(), err == nil)
}
