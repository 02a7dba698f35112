package search

import (
	"math"
	"slices"
)

// retried bounds the jobs left out that one step tries to place.
const retried = 6

// repair ruins and recreates until no required job is left out, or the work reaches a limit.
// A job gains weight for as long as it is out, so that in time it displaces jobs that are easier to place.
func (s *Search) repair(limit int64) {
	s.blinking = true
	for len(s.leftOut) > 0 && s.work < limit && !s.stopped() {
		if s.steps > int64(len(s.sites)) {
			s.tabulate()
		}
		s.repairStep()
	}
}

func (s *Search) repairStep() {
	s.beginStep()
	count := min(retried, len(s.leftOut))
	for i := range count {
		j := i + s.random.IntN(len(s.leftOut)-i)
		s.leftOut[i], s.leftOut[j] = s.leftOut[j], s.leftOut[i]
		s.absences[s.leftOut[i]]++
	}
	tried := s.leftOut[:count]
	weight := s.weigh(tried)

	centre := tried[0]
	if s.random.IntN(2) == 0 {
		centre = s.randomClient()
	}
	if s.hasOptional && s.random.IntN(8) == 0 { // one may be the linehaul or the short cut that a required client needs
		s.loosenOptional(centre, 2)
	}
	s.ruin(centre)
	s.loose = append(s.loose, tried...)
	if !s.recreate(weight, s.placeAnywhere) || s.weigh(s.loose) == weight && !s.tolerates(s.costChange()) {
		s.undoStep()
		return
	}
	s.loose = slices.DeleteFunc(s.loose, func(job int32) bool { return !s.sites[job].required })
	if len(s.loose) > count && (s.best.Solution == nil || len(s.leftOut) < s.fewestLeftOut) {
		// The best attempt is copied only when it is about to be lost, at the price of this one step.
		s.undoStep()
		s.best, s.fewestLeftOut = s.result(), len(s.leftOut)
		return
	}
	// The order means nothing, so the last jobs fill the places of those that were tried.
	for i := count - 1; i >= 0; i-- {
		s.leftOut[i] = s.leftOut[len(s.leftOut)-1]
		s.leftOut = s.leftOut[:len(s.leftOut)-1]
	}
	s.leftOut = append(s.leftOut, s.loose...)
}

// tolerates accepts shorter routes, which leave more room, and now and then somewhat longer ones.
func (s *Search) tolerates(change float64) bool {
	cost, legs := 0.0, 1
	for i := range s.entries {
		if t := s.entries[i].tour; !t.idle() {
			cost += s.kinds[t.kind].unitCost * t.last().distance
			legs += len(t.stops) - 1
		}
	}
	return change <= -math.Log(s.random.Float64())*cost/float64(legs)
}

func (s *Search) placeAnywhere(job int32) insertion {
	best := noInsertion()
	// A spare vehicle that the jobs left out cannot use may still relieve one that they can.
	if s.random.IntN(16) == 0 {
		if s.tryVehicle(&best, job); best.found() {
			return best
		}
	}
	best = s.tryListed(job)
	if !best.found() {
		s.tryUnlisted(&best, job)
	}
	if !best.found() {
		s.tryVehicle(&best, job)
	}
	return best
}
