package ui

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/ui/internal/keys"
)

func (a *app) isListing() bool { return a.files != nil && a.tabs == nil && a.loading == nil }

// showList goes back to the list, if there is one.
func (a *app) showList() {
	if a.files != nil {
		a.tabs, a.loading, a.alert, a.lastTab = nil, nil, "", 0
		a.files.table.Select(a.file)
	}
}

func (a *app) pressInList(k tea.KeyMsg) tea.Cmd {
	t := a.files.table
	row, ok := t.Row()
	switch {
	case key.Matches(k, keys.Open) && ok:
		return a.openFile(row)
	case key.Matches(k, keys.NextFinding, keys.Edit) && ok: // in the file, as soon as it is open
		cmd := a.openFile(row)
		a.loading.typeahead = append(a.loading.typeahead, k)
		return cmd
	case key.Matches(k, keys.Back):
		_ = t.SetFilter("") // an empty filter has no fault
	case key.Matches(k, keys.Reload) && a.files.surveyed == len(a.files.paths):
		a.files.surveyed = 0
		return a.files.surveyNext(a.loadOptions)
	}
	cmd, _ := a.pressInTable(t, k)
	return cmd
}

// stepFile opens a neighbour in the list, as it is sorted and filtered.
func (a *app) stepFile(step int) tea.Cmd {
	if a.files == nil {
		a.notice = "This is the only file. Give a folder or several paths to get a list."
		return nil
	}
	t := a.files.table
	before := t.Cursor()
	t.Move(step)
	row, ok := t.Row()
	switch {
	case a.isListing():
	case !ok || t.Cursor() == before:
		a.notice = "There is no further file this way. Esc shows the list."
	default:
		return a.openFile(row)
	}
	return nil
}
