package cli

import (
	"io"
	"os"
)

// reportWriter writes to standard output until that fails.
type reportWriter struct {
	// holdsBack keeps the latest report in held, since the last one gets the summary.
	holdsBack  bool
	held       string
	hasWritten bool
	err        error
}

func (w *reportWriter) write(report string) {
	if report == "" {
		return
	}
	w.flush()
	w.held = report
	if !w.holdsBack {
		w.flush()
	}
}

// writeParagraph leaves an empty line after what came before.
func (w *reportWriter) writeParagraph(paragraph string) {
	if w.hasWritten && paragraph != "" {
		paragraph = "\n" + paragraph
	}
	w.write(paragraph)
}

func (w *reportWriter) flush() {
	if w.held != "" && w.err == nil {
		_, w.err = io.WriteString(os.Stdout, w.held)
		w.hasWritten = true
	}
	w.held = ""
}
