package cli

import (
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"vrpview/internal/load"
	"vrpview/internal/phrase"
	"vrpview/internal/report"
	"vrpview/model"
)

type checker struct {
	loadFlags
	format, solver string
	strict         bool
}

func newCheckCommand() *cobra.Command {
	c := checker{format: "text"}
	cmd := &cobra.Command{
		Use:   "check FILE|DIR...",
		Short: "Report what is wrong with instances",
		Long: `Report what is wrong with instances, and what ` + load.DefaultSolver.Title() + ` would do with them.
Folders are searched for instances, and - is standard input.

Exit status: 0 no errors, 1 errors, 2 wrong usage or a file that cannot be opened.`,
		Example: "  vrpview check north.vrp\n  vrpview check --strict --format github instances/\n  vrpview check north.vrp --solution north.sol",
		Args:    takes("a file or a folder", 1, -1),
		RunE: func(cmd *cobra.Command, args []string) error {
			paths, options, worst, err := c.resolve(cmd, args)
			if err != nil {
				return err
			}
			options.Solver = load.FindSolver(c.solver)
			writers := map[string]func(*load.Document) string{"text": report.Text, "json": report.JSON, "github": report.GitHub}
			return max(worst, c.print(paths, options, writers[c.format]))
		},
	}
	c.addTo(cmd)
	addChoice(cmd, &c.format, "format", "form of the report", "text", "json", "github")
	addChoice(cmd, &c.solver, "solver", "also fail unless this solver loads the file correctly", solverNames()...)
	cmd.Flags().BoolVar(&c.strict, "strict", false, "also fail on warnings")
	return cmd
}

func solverNames() (names []string) {
	for _, s := range load.Solvers {
		names = append(names, s.Name())
	}
	return names
}

// print writes a report for each file, and returns the worst status.
func (c *checker) print(paths []string, options load.Options, write func(*load.Document) string) status {
	type outcome struct {
		report string
		status status
		err    error
	}
	worst, failed := passed, 0
	for o := range load.Each(paths, options, func(_ string, doc *load.Document, err error) outcome {
		switch {
		case err != nil:
			return outcome{status: unusable, err: err}
		case doc.SolutionErr != nil:
			return outcome{write(doc), unusable, doc.SolutionErr}
		}
		return outcome{report: write(doc), status: c.judge(doc)}
	}) {
		if _, err := io.WriteString(os.Stdout, o.report); err != nil {
			complain(err)
			return unusable
		}
		if o.err != nil {
			complain(o.err)
		}
		worst = max(worst, o.status)
		if o.status != passed {
			failed++
		}
	}
	if len(paths) > 1 && c.format == "text" {
		fmt.Printf("\n%s checked, %s failed.\n", phrase.Count(len(paths), "file"), phrase.Grouped(failed))
	}
	return worst
}

func (c *checker) judge(doc *load.Document) status {
	tally := doc.Tally()
	failsStrictly := c.strict && tally[model.Warning] > 0
	failsSolver := c.solver != "" && doc.Verdict != model.Loads
	if tally[model.Error] > 0 || failsStrictly || failsSolver {
		return faulty
	}
	return passed
}
