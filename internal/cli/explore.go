package cli

import (
	"errors"
	"os"
	"slices"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"vrpview/internal/load"
	"vrpview/internal/report"
	"vrpview/ui"
)

func newExploreCommand() *cobra.Command {
	var flags loadFlags
	var ascii, mouse bool
	cmd := &cobra.Command{
		Use:   "vrpview FILE|DIR...",
		Short: "Explore and check vehicle-routing instances",
		Long: `Explore vehicle-routing instances in the VRPLIB format, and find what is wrong
with them before a solver does. Press ? in the explorer for the keys.

A folder or several files open as a list, and - is standard input. When the output
is not a terminal, vrpview prints a summary and the findings instead.`,
		Example: "  vrpview north.vrp\n  vrpview instances/\n  vrpview north.vrp --solution best.sol",
		Args:    takes("a file or a folder", 1, -1),
		RunE: func(cmd *cobra.Command, args []string) error {
			paths, options, worst, err := flags.resolve(cmd, args)
			switch {
			case err != nil:
				return err
			case !isTerminal(os.Stdout) || os.Getenv("TERM") == "dumb":
				return max(worst, (&checker{format: "text"}).print(paths, options, report.Summary))
			case worst != passed:
				return worst
			case (slices.Contains(paths, load.Stdin) || flags.solution == load.Stdin) && isTerminal(os.Stdin):
				return usageError(cmd, errors.New("- needs a file piped in, since the keyboard steers the explorer"))
			}
			hasErrors, err := ui.Run(ui.Options{Paths: paths, Solution: flags.solution, Round: flags.round, Ignore: options.Ignore,
				ASCII: ascii, Mouse: mouse})
			if err == nil && hasErrors {
				return faulty
			}
			return err
		},
	}
	flags.addTo(cmd)
	cmd.Flags().BoolVar(&ascii, "ascii", false, "draw with ASCII characters only")
	cmd.Flags().BoolVar(&mouse, "mouse", false, "start with the mouse on (m toggles it)")
	return cmd
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }
