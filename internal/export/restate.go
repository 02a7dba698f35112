package export

import (
	"fmt"
	"slices"

	"vrpview/internal/phrase"
	"vrpview/internal/vocab"
	"vrpview/model"
)

// chooseMetric returns the nearest metric that PyVRP has.
func (w *vrplibWriter) chooseMetric() model.Metric {
	switch m := w.Metric; {
	case m == model.Explicit:
		return m
	case w.Scale == 1 && (m == model.Euclidean || m == model.Floor || m == model.Ceiling):
		return m
	case m == model.Floor && w.Scale == 10:
		w.note(`changed: FLOOR_2D with SCALE 10 is now EUC_2D; read it with round_func="dimacs" to get the same distances`)
	case (m == model.Exact || m == model.Euclidean) && w.Scale == 1000:
		w.note(fmt.Sprintf(`changed: %s with a scale of 1000 is now EUC_2D; read it with round_func="exact" to get the same distances`, m))
	case m == model.Exact || m == model.Euclidean || m == model.Floor || m == model.Ceiling:
		w.note(fmt.Sprintf("cannot express: the rounding of %s with SCALE %s; the distances are now EUC_2D, so pass a round_func of your own", m, phrase.Number(w.Scale)))
	default:
		w.note(fmt.Sprintf("changed: the %s distances are now a full matrix", m))
		if w.Z.Given() {
			w.note("cannot express: the z coordinates, which the matrix accounts for")
		}
		return model.Explicit
	}
	return model.Euclidean
}

// restateWorkLimit returns the fleet with DISTANCE turned into one of PyVRP's limits.
func (w *vrplibWriter) restateWorkLimit() model.Fleet {
	fleet := w.Fleet
	if !fleet.MaxWork.Given() {
		return fleet
	}
	isPositive := func(v float64) bool { return v > 0 }
	hasService, mayWait := slices.ContainsFunc(w.Service.Values, isPositive), slices.ContainsFunc(w.Early.Values, isPositive) ||
		w.Release.Given()
	target, term := &fleet.MaxDistance, vocab.MaxDistance
	if hasService && !mayWait {
		target, term = &fleet.MaxDuration, vocab.MaxDuration
	}
	if hasService && mayWait {
		w.note("cannot express: DISTANCE counts service but not waiting; it is now VEHICLES_MAX_DISTANCE, which counts neither")
	} else {
		w.note("changed: DISTANCE is now " + term.Name)
	}
	limit := fleet.MaxWork.Default
	if target.Values == nil {
		*target = model.Column{Default: min(limit, target.Default), First: fleet.MaxWork.First, Shared: true}
	}
	target.Values = slices.Clone(target.Values)
	for v := range target.Values {
		target.Values[v] = min(limit, target.Values[v])
	}
	return fleet
}
