package main

import (
	"fmt"
	"os"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"bracecheck/cmd/bracecheck/internal/job"
)

// dateFlag fixes the day that is printed on reports, so that two runs can give the same bytes.
type dateFlag struct{ date string }

func (f *dateFlag) addTo(command *cobra.Command) {
	command.Flags().StringVar(&f.date, "date", "",
		"`day` of checking to print, as 2026-03-31, or none (default: SOURCE_DATE_EPOCH if set, or today)")
}

func (f *dateFlag) applyTo(j *job.Job) (err error) {
	var day time.Time
	switch epoch := os.Getenv("SOURCE_DATE_EPOCH"); {
	case f.date == "none":
	case f.date != "":
		if day, err = time.Parse(time.DateOnly, f.date); err != nil {
			return fmt.Errorf("--date %q: write it as 2026-03-31, or as none", f.date)
		}
	case epoch != "":
		seconds, err := strconv.ParseInt(epoch, 10, 64)
		if err != nil {
			return fmt.Errorf("SOURCE_DATE_EPOCH is %q, which is not a number of seconds", epoch)
		}
		day = time.Unix(seconds, 0).UTC()
	default:
		return nil
	}
	j.Date = func() time.Time { return day }
	return nil
}
