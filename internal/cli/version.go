package cli

import "runtime/debug"

// release is set by the release script, through the linker.
var release string

// version is the release, or else what Go recorded of the tag or commit that it built.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel (built without version control information)"
}
