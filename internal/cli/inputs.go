package cli

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"vrpview/internal/load"
	"vrpview/internal/route"
)

// loadFlags are those that exploring and checking share.
type loadFlags struct {
	solution, round string
	ignore          []string
}

func (f *loadFlags) addTo(cmd *cobra.Command) {
	var roundings []string
	for _, r := range route.Roundings {
		roundings = append(roundings, string(r))
	}
	cmd.Flags().StringVar(&f.solution, "solution", "", "verify this .sol or .tour `file` against the instance")
	addChoice(cmd, &f.round, "round", "rounding for the solution, found from its cost if not given", roundings...)
	cmd.Flags().StringSliceVar(&f.ignore, "ignore", nil, "leave out the findings of these `rules`, separated by commas")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("ignore", completeRules))
}

// resolve returns the files that the arguments name. It reports those that cannot be
// opened, and goes on with the rest.
func (f *loadFlags) resolve(cmd *cobra.Command, args []string) (paths []string, options load.Options, worst status, err error) {
	for _, name := range f.ignore {
		if _, err := findRule(name); err != nil {
			return nil, options, unusable, err
		}
	}
	all := append(slices.Clone(args), f.solution)
	if first := slices.Index(all, load.Stdin); first >= 0 && slices.Contains(all[first+1:], load.Stdin) {
		return nil, options, unusable, usageError(cmd, errors.New("standard input can be read only once"))
	}
	for _, arg := range args {
		found, err := load.Expand(arg)
		paths = append(paths, found...)
		if err != nil {
			complain(err)
			worst = unusable
		}
	}
	if f.solution != "" && len(paths) > 1 {
		return nil, options, unusable, usageError(cmd, errors.New("--solution goes with one instance"))
	}
	options = load.Options{Rounding: route.Rounding(f.round), Ignore: f.ignore}
	if f.solution != "" {
		options.Solutions = []string{f.solution}
	}
	return paths, options, worst, nil
}
