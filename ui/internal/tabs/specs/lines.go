package specs

import (
	"fmt"
	"slices"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/state"
	"vrpview/ui/internal/theme"
)

func (t *specs) add(at state.Spot, finding *state.Mark, lines ...paint.Line) {
	for _, line := range lines {
		t.lines = append(t.lines, specLine{line, at, finding})
	}
}

func (t *specs) addHeading(title string) {
	if len(t.lines) > 0 {
		t.add(state.Spot{}, nil, nil)
	}
	t.add(state.Spot{}, nil, paint.Text(title, theme.Heading))
}

func (t *specs) addFindings(width int) {
	const most = 3
	all := slices.DeleteFunc(t.Findings(), func(m state.Mark) bool { return m.Finding.Severity == model.Note })
	for i := range all[:min(most, len(all))] {
		t.add(all[i].Spot, &all[i], paint.Wrap(all[i].MessageWithLine(), paint.Bold, width)...)
	}
	if len(all) > most {
		t.add(state.Spot{}, nil, paint.Text(fmt.Sprintf("and %d more on tab 7", len(all)-most), paint.Faint))
	}
}

// addEntries lists the keys, or the sections, and then the defaults that apply.
func (t *specs) addEntries(title string, sections bool, width int) {
	const mostEntries, mostValue = 500, 600
	entries := slices.DeleteFunc(slices.Clone(t.Instance.Entries[:min(len(t.Instance.Entries), mostEntries)]),
		func(e model.Entry) bool { return e.Section != sections })
	if len(t.Instance.Entries) == 0 {
		return
	}
	nameWidth := labelWidth
	for _, entry := range entries {
		nameWidth = max(nameWidth, min(paint.Width(entry.Name), width*2/3))
	}
	addEntry := func(line int32, name string, ink paint.Ink, value string, remark paint.Line) {
		lines := paint.Hang(paint.Text(name, ink).Fit(nameWidth).Space(2), value, ink, width)
		if last := &lines[len(lines)-1]; last.Width()+remark.Width()+2 <= width {
			*last = last.Space(2).Join(remark).Trim()
		} else if remark != nil {
			lines = append(lines, paint.Line{}.Space(nameWidth+2).Join(remark))
		}
		t.add(state.Spot{Place: rule.Line(line)}, nil, lines...)
	}
	t.addHeading(title)
	for _, entry := range entries {
		value := phrase.Shorten(entry.Value, mostValue)
		if sections {
			value = phrase.Count(entry.Rows, "row")
		}
		addEntry(entry.Line, entry.Name, paint.Plain, value, paint.Text(t.remarkOn(entry), paint.Yellow))
	}
	for _, term := range vocab.All {
		if term.IsSection() == sections && term.Absent != "" && t.lacks(term) {
			addEntry(0, term.Name, paint.Faint, term.Absent, paint.Text("(default)", paint.Faint))
		}
	}
}

func (t *specs) remarkOn(entry model.Entry) string {
	if term := vocab.Find(entry.Name); term == nil || state.Solver.Skips(term) {
		return "ignored by " + state.SolverName()
	}
	return ""
}

// lacks reports whether a term's default applies, with nothing else in the file to say otherwise.
func (t *specs) lacks(term *vocab.Term) bool {
	_, given := t.Instance.Entry(term.Name)
	_, bySection := t.Instance.Entry(term.Name + vocab.Suffix)
	implied := term == vocab.Vehicles && t.Instance.Fleet.Limited || term == vocab.ServiceTime && t.Instance.Service.Given()
	return !given && !bySection && !implied
}

func (t *specs) addFigures(width int) {
	label := func(text string) paint.Line {
		return paint.Text(text, paint.Plain).Fit(labelWidth + 2)
	}
	if len(t.figures) > 0 {
		t.addHeading("Figures")
	}
	for _, f := range t.figures {
		t.add(state.Spot{}, nil, paint.Hang(label(f.Label), f.Value, paint.Plain, width)...)
	}
	if len(t.histograms) > 0 {
		t.addHeading("Spread over the clients")
	}
	for _, h := range t.histograms {
		t.add(state.Spot{}, nil, label(h.title).Join(h.line()))
	}
}
