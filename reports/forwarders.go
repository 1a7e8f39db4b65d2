package reports

import "bracecheck/reports/internal/words"

var verdictWord = words.Verdict
