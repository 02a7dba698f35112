package check_test

// Package parse has these examples, beside those of each layout.
func init() {
	testedApart = append(testedApart, "layout-assumed", "layout-extended", "missing-fleet", "bad-kind", "solution-stop")
}
