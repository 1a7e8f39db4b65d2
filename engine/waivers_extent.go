package engine

import (
	"errors"
	"math"
	"strconv"
	"strings"
)

// covers reports whether a result is no more than what the waiver says was accepted. A waiver that does not say covers
// any problem.
func (w *waiver) covers(result *Result) bool {
	if w.AcceptedMessage != "" {
		// A result that is left undecided has a reason put before its message.
		return strings.HasSuffix(w.AcceptedMessage, result.Message())
	}
	if w.AcceptedStatus == "" {
		return true
	}
	outcome := result.Outcome
	if outcome == nil {
		return false
	}
	status := string(outcome.Status)
	if outcome.Doubt() {
		status = "doubt"
	}
	actual, hasActual := outcome.Actual()
	limit, hasLimit := outcome.Limit()
	if !strings.EqualFold(status, w.AcceptedStatus) || !w.hasFigures || !hasActual || !hasLimit {
		return strings.EqualFold(status, w.AcceptedStatus)
	}
	const noise = 1e-6
	gap, accepted := math.Abs(actual-limit), math.Abs(w.actual-w.limit)
	// The miss must be no greater, either in itself or as a share of the limit.
	return gap <= accepted+noise && gap*math.Abs(w.limit) <= (accepted+noise)*math.Abs(limit)+noise
}

func (w *waiver) readFigures() error {
	if w.hasFigures = w.AcceptedActual != "" || w.AcceptedLimit != ""; !w.hasFigures {
		return nil
	}
	var notActual, notLimit error
	w.actual, notActual = strconv.ParseFloat(w.AcceptedActual, 64)
	w.limit, notLimit = strconv.ParseFloat(w.AcceptedLimit, 64)
	if notActual != nil || notLimit != nil || w.AcceptedStatus == "" {
		return errors.New("accepted_actual and accepted_limit must both be numbers, beside an accepted_status")
	}
	return nil
}
