package check

import (
	"slices"

	"vrpview/internal/derive"
	"vrpview/internal/parallel"
	"vrpview/model"
)

// hurdle is what keeps a vehicle from serving a client, in the order in which they are tried.
type hurdle uint8

const (
	notAllowed hurdle = iota
	tooHeavy
	closesTooSoon
	returnsTooLate
	tooFar
	takesTooLong
	served
)

// obstacle is a hurdle with its numbers.
type obstacle struct {
	hurdle
	need, limit float64
	// cause is the column that sets the limit, at the index of this vehicle or depot.
	cause          *model.Column
	vehicle, depot int32
	// load is the client's column, for tooHeavy.
	load *model.Column
}

// proof says how sure an obstacle is.
type proof uint8

const (
	proven    proof = iota // under every rounding, and by every detour
	likely                 // as written, and nothing shows a way round it
	avoidable              // rounding or a detour may get round it
)

// blocked is a client that no vehicle can serve by a direct trip, with values as written.
type blocked struct {
	obstacle
	client int32
	proof
}

type serviceability struct {
	blocked []blocked
	// hopeless marks the clients with a proven obstacle. It is nil if there are none.
	hopeless   []bool
	candidates candidates
}

func (s serviceability) isHopeless(client int) bool { return s.hopeless != nil && s.hopeless[client] }

// canProve reports whether the instance is one of which the usual proofs hold.
func (f *facts) canProve() bool {
	_, relaxed := relaxedTypes[f.Type]
	loads := max(len(f.Demand), len(f.Backhaul))
	return !f.Uncertain && !relaxed && f.Fleet.Size > 0 && (f.Fleet.Capacity == nil || loads == 0 || loads == len(f.Fleet.Capacity))
}

// judgeClients tries each client as written, side by side. Only those that fail need a proof.
func (f *facts) judgeClients() serviceability {
	if !f.canProve() {
		return serviceability{}
	}
	s := serviceability{candidates: f.gatherCandidates()}
	roles := f.roles()
	suspects := slices.Concat(parallel.Ranges(f.Size, 1<<15, func(from, to int) (suspects []int32) {
		j := f.newJudge(s.candidates, asWritten, nil)
		var unused obstacle
		for client := from; client < to; client++ {
			if roles[client] != derive.Depot && !j.serves(client, &unused) {
				suspects = append(suspects, int32(client))
			}
		}
		return suspects
	})...)
	if len(suspects) == 0 {
		return s
	}
	travel := newTravel(f)
	written, rounded, shortest := f.newJudge(s.candidates, asWritten, nil), f.newJudge(s.candidates, lenient, nil),
		f.newJudge(s.candidates, lenient, travel)
	s.blocked, s.hopeless = make([]blocked, len(suspects)), make([]bool, f.Size)
	for i, client := range suspects {
		b := blocked{obstacle: shortest.best(int(client)), client: client}
		if s.hopeless[client] = b.hurdle != served; b.hurdle == served {
			b.obstacle, b.proof = written.best(int(client)), avoidable
			if b.hurdle == tooHeavy || !travel.canSearch() && rounded.best(int(client)).hurdle != served {
				b.proof = likely
			}
		}
		s.blocked[i] = b
	}
	return s
}
