// Package pdf reads, draws and marks PDF files with PDFium, which runs as WebAssembly so that the program
// stays one static file. The engine starts when the first file is opened, and can reach no file system.
//
// Pages count from 1. Positions are in points from the top left of the page as it is displayed.
package pdf

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"sync"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

const (
	// memoryBytes bounds each instance of the engine, which holds one file.
	memoryBytes = 1 << 30
	wasmPage    = 64 << 10
	// cacheVariable names another folder for the compiled engine.
	cacheVariable = "BRACECHECK_CACHE"
)

var engine = sync.OnceValues(func() (pdfium.Pool, error) { return startEngine(cacheFolder()) })

func cacheFolder() string {
	if folder := os.Getenv(cacheVariable); folder != "" {
		return folder
	}
	folder, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "bracecheck")
}

// startEngine compiles PDFium, which takes seconds unless the folder holds the result of an earlier run.
// A folder that cannot be used costs only that time.
func startEngine(folder string) (pdfium.Pool, error) {
	config := wazero.NewRuntimeConfig().
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
		WithMemoryLimitPages(memoryBytes / wasmPage).
		WithDebugInfoEnabled(false).
		// This halves the engine's speed, but nothing else can stop a file that never finishes.
		WithCloseOnContextDone(true)
	if folder != "" {
		if cache, err := wazero.NewCompilationCacheWithDir(folder); err == nil {
			if pool, err := newPool(config.WithCompilationCache(cache)); err == nil {
				return pool, nil
			}
		}
	}
	pool, err := newPool(config)
	if err != nil {
		return nil, fmt.Errorf("the PDF engine could not start: %w", err)
	}
	return pool, nil
}

func newPool(config wazero.RuntimeConfig) (pdfium.Pool, error) {
	const unlimited = -1 // callers bound their own concurrency
	return webassembly.Init(webassembly.Config{
		Context:       experimental.WithCompilationWorkers(context.Background(), workers()),
		MaxTotal:      unlimited,
		RuntimeConfig: config,
		// With none given, the whole disk is mounted.
		FSConfig: wazero.NewFSConfig(),
		Stdout:   io.Discard,
		Stderr:   io.Discard,
	})
}

// newInstance gives an engine with a memory of its own, so that no file can harm the reading of another.
func newInstance() (pdfium.Pdfium, error) {
	pool, err := engine()
	if err != nil {
		return nil, err
	}
	return pool.GetInstanceWithContext(context.Background())
}
