// Package pdf reads, draws and marks PDF files with PDFium, which runs as WebAssembly so that the program
// stays one static file, and so that a PDF can reach no file system.
//
// Pages count from 1. Positions are in points of 1/72 inch from the top left of the page as it is displayed:
// the page's rotation and its /UserUnit have been applied, so callers need to know neither.
//
// PDFium runs in worker processes, which are further copies of the running program. Nothing else can stop it, or take
// back its memory, without making it three times slower. A Document sends tasks to a worker (task.go, pool.go,
// worker.go), which runs them on its openFile (serve.go, file.go).
package pdf
