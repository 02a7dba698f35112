package paint

import (
	"github.com/charmbracelet/x/ansi"

	"vrpview/internal/text"
)

// Shorten cuts the end off text that takes more than so many columns. A wide character takes two.
func Shorten(s string, width int) string { return Text(s, Plain).Cut(width).String() }

// ShortenStart keeps the end of the text.
func ShortenStart(s string, width int) string {
	s = text.Safe(s)
	if Width(s) <= width {
		return s
	}
	return "…" + tail(s, width-1)
}

// ShortenMiddle keeps both ends, which is where file names differ.
func ShortenMiddle(s string, width int) string {
	s = text.Safe(s)
	if Width(s) <= width {
		return s
	}
	head := ansi.Truncate(s, width/3, "")
	return head + "…" + tail(s, width-Width(head)-1)
}

func tail(s string, width int) string {
	if width <= 0 {
		return ""
	}
	excess := Width(s) - width
	if rest := ansi.TruncateLeft(s, excess, ""); Width(rest) <= width {
		return rest
	}
	return ansi.TruncateLeft(s, excess+1, "") // the cut fell within a wide character
}
