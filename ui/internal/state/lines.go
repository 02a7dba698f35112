package state

import (
	"slices"
	"sort"

	"vrpview/model"
)

// RowOf is the first line that describes a node.
func (w *Workspace) RowOf(node int) Spot {
	for _, column := range w.Columns {
		if at := column.Position(node); !column.Shared && at.Line != 0 {
			return NodeSpot(node, model.Position{Line: at.Line})
		}
	}
	if m := w.Instance.Matrix; m != nil {
		return NodeSpot(node, model.Position{Line: m.Position(node, (node+1)%m.Size).Line})
	}
	return NodeSpot(node, model.Position{})
}

// NodeOnLine is the inverse of RowOf, for all of a node's lines.
func (w *Workspace) NodeOnLine(line int32) (int, bool) {
	for _, column := range w.Columns {
		node := int(line - column.First.Line)
		if column.Lines != nil && node >= 0 {
			node = slices.Index(column.Lines, line)
		}
		if !column.Shared && node >= 0 && node < w.Instance.Size {
			return node, true
		}
	}
	if m := w.Instance.Matrix; m != nil {
		node := sort.Search(m.Size, func(node int) bool { return m.Position(node, m.Size-1).Line >= line })
		return node, m.Layout == model.Full && node < m.Size && line >= m.FirstLine
	}
	return 0, false
}

// SectionAt returns the name of the section that a line is in, if any.
func (w *Workspace) SectionAt(line int32) string {
	entries := w.Instance.Entries
	next := sort.Search(len(entries), func(i int) bool { return entries[i].Line > line })
	if next > 0 && entries[next-1].Section {
		return entries[next-1].Name
	}
	return ""
}
