# Run with Task (taskfile.dev), or with Go alone: go run github.com/go-task/task/v3/cmd/task@v3.54.0 NAME
version: "3"

tasks:
  build:
    desc: Build the program in this folder
    env: {CGO_ENABLED: "0"}
    cmd: go build -trimpath ./cmd/bracecheck

  test:
    desc: Run the tests, and list any that were skipped
    cmd: go tool gotestsum

  race:
    desc: Run the tests under the race detector
    cmd: go tool gotestsum -- -race -timeout 40m ./...

  lint:
    desc: Type-check and lint all code, tests too
    cmds:
      - go build ./...
      - go vet ./...
      - GOOS=windows go vet ./...
      - go run github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0 run --timeout 20m

  demo:
    desc: Check the example plans, into bracecheck-out/
    deps: [build]
    cmd: ./bracecheck{{exeExt}} check fixtures/plans --exit-zero

  bench:
    desc: Measure the whole command beside an openpyxl script; add "-- -full" for 50,000 files, which takes 6 GB of disk
    deps: [build]
    cmd: go run ./fixtures/bench {{.CLI_ARGS}} ./bracecheck

  fuzz:
    desc: Run each fuzz target for three minutes
    cmd: |
      for package in $(go list ./ingest/... ./internal/... ./reports/...); do
        for target in $(go test -list '^Fuzz' $package); do
          case $target in Fuzz*) go test $package -run '^$' -fuzz "^$target\$" -fuzztime 3m -fuzzminimizetime 2s || exit 1;; esac
        done
      done

  reference:
    desc: Write docs/reference again from the packs
    cmd: go test ./reports -run TestTheReferenceIsUpToDate -update

  dist:
    desc: Build archives for Windows, macOS and Linux, with checksums, in dist/
    cmd: go run ./cmd/bracecheck/internal/dist {{.CLI_ARGS}}
