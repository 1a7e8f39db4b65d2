package engine_test

import (
	"fmt"
	"log"

	"bracecheck/engine"
	"bracecheck/rules"
)

func Example() {
	library, err := rules.Load(rules.Options{})
	if err != nil {
		log.Fatal(err)
	}
	checker, err := engine.New(engine.Options{Library: library})
	if err != nil {
		log.Fatal(err)
	}
	file, err := checker.Read("lot-12.csv", []byte(widePlan))
	if err != nil {
		log.Fatal(err)
	}
	report := checker.Check(file, 0)
	fmt.Println(report.Verdict, report.Governing.Rule, report.Governing.Cell().Ref())
	// Output: fail nzs3604/line-spacing F4
}
