package parse

import (
	"slices"

	"vrpview/internal/text"
	"vrpview/parse/internal/build"
	"vrpview/parse/internal/foreign"
	"vrpview/parse/internal/solomon"
	"vrpview/parse/internal/vrplib"
)

// layout is one way of writing an instance.
type layout struct {
	// recognise goes by the start of the text.
	recognise func(head []byte) bool
	read      func(*build.Builder)
}

// layouts are tried in order. The last one also gets the text that none recognises, since it can say what is missing.
var layouts = []layout{
	{solomon.Recognise, solomon.Read},
	{vrplib.Recognise, vrplib.Read},
}

func layoutOf(head []byte) (l layout, recognised bool) {
	at := slices.IndexFunc(layouts, func(l layout) bool { return l.recognise(head) })
	if at < 0 {
		return layouts[len(layouts)-1], false
	}
	return layouts[at], true
}

func readLayout(b *build.Builder) {
	if message, help := foreign.ByBytes(b.Decoded); message != "" {
		b.Reject(message, help)
		return
	}
	l, _ := layoutOf(text.Head(b.Text))
	l.read(b)
}

// IsInstance reports whether a file's first few kilobytes look like an instance in a layout that Instance reads.
func IsInstance(head []byte) bool {
	decoded, err := text.Decode(head)
	if err != nil {
		return false
	}
	_, recognised := layoutOf(text.Head(decoded.Text))
	return recognised
}
