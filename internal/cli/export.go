package cli

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"vrpview/internal/export"
	"vrpview/internal/load"
	"vrpview/internal/report"
	"vrpview/internal/rule"
	"vrpview/internal/text"
	"vrpview/model"
)

func newExportCommand() *cobra.Command {
	var format, output string
	cmd := &cobra.Command{
		Use:   "export FILE --format json|vrplib",
		Short: "Write an instance as JSON, or as VRPLIB that " + load.DefaultSolver.Title() + " loads",
		Long: `Write an instance as JSON, or as VRPLIB that ` + load.DefaultSolver.Title() + ` loads correctly.

Standard error says what was changed or cannot be expressed. A file that can be read
in more than one way is not written as VRPLIB. The input is never overwritten.`,
		Example: "  vrpview export C101.txt --format vrplib -o C101.vrp\n  vrpview export north.vrp --format json",
		Args:    takes("one file", 1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if format == "" {
				return usageError(cmd, errors.New("give --format json or --format vrplib"))
			}
			if isSameFile(args[0], output) {
				return load.Describe(output, errors.New("this is the input, which is never overwritten"))
			}
			doc, err := load.Open(args[0], load.Options{})
			if err != nil {
				return err
			}
			if format == "json" {
				err = exportJSON(doc, output)
			} else {
				err = exportVRPLIB(doc, output)
			}
			if err == nil && doc.Tally()[model.Error] > 0 {
				return faulty
			}
			return err
		},
	}
	addChoice(cmd, &format, "format", "form to write", "json", "vrplib")
	cmd.Flags().StringVarP(&output, "output", "o", "", "write to this `file` instead of standard output")
	return cmd
}

// exportJSON writes all that could be read, and shows where that took a decision.
func exportJSON(doc *load.Document, output string) error {
	for _, f := range doc.Findings {
		if f.Severity == model.Error || rule.Of(f).Ambiguous {
			fmt.Fprint(os.Stderr, report.Finding(&doc.Source, f))
		}
	}
	if doc.Instance.Size == 0 {
		return faulty
	}
	return writeTo(output, func(w io.Writer) error { return export.JSON(w, doc.Instance) })
}

func exportVRPLIB(doc *load.Document, output string) error {
	data, notes, err := doc.Export()
	if refusal, ok := errors.AsType[*load.Refusal](err); ok {
		for _, f := range refusal.Findings {
			fmt.Fprintln(os.Stderr, report.Finding(&doc.Source, f))
		}
	}
	if err != nil {
		complain(load.Describe(doc.Path, err))
		return faulty
	}
	for _, note := range notes {
		fmt.Fprintf(os.Stderr, "%s: %s\n", text.Safe(doc.Path), note)
	}
	return writeTo(output, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}
