package table

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"vrpview/internal/parallel"
)

// filter is terms that must all hold: text, comparisons such as demand>50, and "!".
type filter struct {
	text  string
	tests []func(row int, scratch []byte) bool
}

var (
	spacedOperator = regexp.MustCompile(`\s*(<=|>=|!=|==|<|>|=)\s*`)
	comparison     = regexp.MustCompile(`^([\w.]+)(<=|>=|!=|==|<|>|=)(.*)$`)
)

func (t *Table) parseFilter(text string) (filter, error) {
	columns, flagged := slices.Concat(t.columns, t.Unlisted), t.Flagged
	f := filter{text: strings.TrimSpace(text)}
	for _, term := range strings.Fields(spacedOperator.ReplaceAllString(strings.ToLower(text), "$1")) {
		test := containing(term, columns)
		if parts := comparison.FindStringSubmatch(term); parts != nil {
			var err error
			if test, err = comparing(parts[1], parts[2], parts[3], columns); err != nil {
				return filter{}, err
			}
		} else if term == "!" {
			test = func(row int, _ []byte) bool { return flagged != nil && flagged(row) }
		}
		f.tests = append(f.tests, test)
	}
	return f, nil
}

func comparing(name, operator, operand string, columns []Column) (func(int, []byte) bool, error) {
	c, err := findColumn(name, columns)
	if err != nil {
		return nil, err
	}
	wantLess, wantEqual, wantMore := strings.ContainsAny(operator, "<!"), strings.Contains(operator, "=") && operator != "!=",
		strings.ContainsAny(operator, ">!")
	limit, err := strconv.ParseFloat(operand, 64)
	if operand == "-" { // as an empty cell is shown
		limit, err = math.Inf(1), nil
	}
	switch {
	case err == nil && c.Number != nil:
		return func(row int, _ []byte) bool {
			v := c.Number(row)
			// An empty cell is not more than anything.
			return wantLess && v < limit || wantEqual && v == limit || wantMore && v > limit && (wantLess || !math.IsInf(v, 1))
		}, nil
	case c.Text != nil && wantLess == wantMore:
		return func(row int, _ []byte) bool { return strings.EqualFold(c.Text(row), operand) == wantEqual }, nil
	}
	return nil, fmt.Errorf("%q needs a column of numbers, and a number after it", name+operator)
}

// findColumn takes a title without its spaces, or the start of one that no other shares.
func findColumn(name string, columns []Column) (Column, error) {
	var titles []string
	var starting []Column
	for _, c := range columns {
		title := strings.ToLower(strings.ReplaceAll(c.Title, " ", ""))
		if title == "" || c.Number == nil && c.Text == nil {
			continue
		}
		if titles = append(titles, title); title == name {
			return c, nil
		}
		if strings.HasPrefix(title, name) {
			starting = append(starting, c)
		}
	}
	if len(starting) > 1 {
		return Column{}, fmt.Errorf("%q could be %s or %s", name, starting[0].Title, starting[1].Title)
	}
	if len(starting) == 0 {
		return Column{}, fmt.Errorf("%q is not one of the columns: %s", name, strings.Join(titles, ", "))
	}
	return starting[0], nil
}

// SetFilter shows only the rows that match. On an error, the old filter stays.
func (t *Table) SetFilter(text string) error {
	f, err := t.parseFilter(text)
	if err == nil {
		t.filter = f
		t.applyFilter()
	}
	return err
}

// Filter returns the filter as it was typed.
func (t *Table) Filter() string { return t.filter.text }

// batch is how many rows one core tests at a time.
const batch = 1 << 14

func (t *Table) applyFilter() {
	if t.shown = t.sorted; t.filter.tests != nil {
		// Testing in the data's order keeps memory access sequential, whatever the sort.
		passes := make([]bool, t.size)
		parallel.Each((t.size+batch-1)/batch, func(i int) {
			scratch := make([]byte, 0, 64)
			for row := i * batch; row < min(t.size, (i+1)*batch); row++ {
				passes[row] = !slices.ContainsFunc(t.filter.tests, func(test func(int, []byte) bool) bool { return !test(row, scratch) })
			}
		})
		kept := []int32{}
		for position := range t.Len() {
			if row := t.rowAt(position); passes[row] {
				kept = append(kept, int32(row))
			}
		}
		t.shown = kept
	}
	t.cursor = 0
	t.Select(t.wanted)
}
