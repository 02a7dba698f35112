package ui

import "github.com/charmbracelet/bubbles/key"

func bind(label, action string, keys ...string) key.Binding {
	return key.NewBinding(key.WithKeys(keys...), key.WithHelp(label, action))
}

// hint is a binding under a shorter or more telling name, for the bottom line.
func hint(b key.Binding, action string) key.Binding {
	b.SetHelp(b.Help().Key, action)
	return b
}

var (
	keyTabNumber = bind("1-9 0", "go to a tab", "1", "2", "3", "4", "5", "6", "7", "8", "9", "0")
	keyNextTab   = bind("tab", "next tab", "tab")
	keyPrevTab   = bind("shift+tab", "previous tab", "shift+tab")
	keyUp        = bind("↑ k", "up", "up", "k")
	keyDown      = bind("↓ j", "down", "down", "j")
	keyLeft      = bind("← h", "column to the left", "left", "h")
	keyRight     = bind("→ l", "column to the right", "right", "l")
	keyTop       = bind("g", "first row", "g", "home")
	keyBottom    = bind("G", "last row", "G", "end")
	keyPageUp    = bind("pgup", "page up", "pgup", "ctrl+b")
	keyPageDown  = bind("pgdn", "page down", "pgdown", "ctrl+f", " ")
	keyHalfUp    = bind("ctrl+u", "half a page up", "ctrl+u")
	keyHalfDown  = bind("ctrl+d", "half a page down", "ctrl+d")
	keyGoTo      = bind(":", "go to an id or line", ":")
	keyOpen      = bind("enter", "open the row", "enter")
	keyBack      = bind("esc", "clear, or go back", "esc")

	keySort       = bind("s", "sort by the column", "s")
	keySortDown   = bind("S", "sort, largest first", "S")
	keyFilter     = bind("&", "filter: demand>50, text, !", "&")
	keySearch     = bind("/", "search", "/")
	keyNextMatch  = bind("n", "next match", "n")
	keyPrevMatch  = bind("N", "previous match", "N")
	keyStatistics = bind("i", "column statistics", "i")
	keyCopyRow    = bind("y", "copy the row", "y")
	keyCopyCell   = bind("Y", "copy the cell", "Y")
	keyVehicles   = bind("v", "vehicles, or their types", "v")

	keyNextFinding = bind("!", "next finding", "!")
	keyEdit        = bind("e", "edit this line", "e")
	keyReload      = bind("r", "reload (a save does too)", "r")
	keyDetails     = bind("d", "details of the node", "d")

	keyStep    = bind("←↓↑→", "step to the nearest node", "left", "down", "up", "right", "h", "j", "k", "l")
	keyPan     = bind("H J K L", "pan", "H", "J", "K", "L", "shift+left", "shift+down", "shift+up", "shift+right")
	keyZoom    = bind("+ -", "zoom", "+", "=", "-", "_")
	keyFit     = bind("f", "fit; again for outliers", "f")
	keyColour  = bind("c", "colour by another value", "c")
	keyBraille = bind("b", "braille, or glyphs", "b")

	keyNextFile = bind("]", "next file", "]")
	keyPrevFile = bind("[", "previous file", "[")
	keyMouse    = bind("m", "mouse on or off", "m")
	keyHelp     = bind("?", "help", "?")
	keySuspend  = bind("ctrl+z", "suspend", "ctrl+z")
	keyQuit     = bind("q", "quit", "q")
)

type keyGroup struct {
	title    string
	bindings []key.Binding
}

// keyGroups is the help screen.
var keyGroups = []keyGroup{
	{"Mend", []key.Binding{keyNextFinding, keyEdit, keyReload, keyDetails}},
	{"Tables", []key.Binding{keySort, keySortDown, keyFilter, keySearch, keyNextMatch, keyPrevMatch, keyStatistics, keyCopyRow,
		keyCopyCell, keyVehicles}},
	{"Move", []key.Binding{keyTabNumber, keyNextTab, keyPrevTab, keyOpen, keyBack, keyUp, keyDown, keyLeft, keyRight, keyTop, keyBottom,
		keyGoTo, keyPageUp, keyPageDown, keyHalfUp, keyHalfDown}},
	{"Map", []key.Binding{keyStep, keyPan, keyZoom, keyFit, keyColour, keyBraille}},
	{"Program", []key.Binding{keyPrevFile, keyNextFile, keyMouse, keyHelp, keySuspend, keyQuit}},
}
