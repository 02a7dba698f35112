// Command vrpview explores and checks vehicle-routing instances in the VRPLIB format.
package main

import (
	"os"

	"vrpview/internal/bulk"
	"vrpview/internal/cli"
	"vrpview/internal/quiet"
)

func main() {
	quiet.RestoreTerm()
	bulk.DelayFirstCollection()
	os.Exit(cli.Run(os.Args[1:]))
}
