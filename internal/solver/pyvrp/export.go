package pyvrp

import (
	"fmt"
	"slices"

	"vrpview/internal/export"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/solver"
	"vrpview/internal/vocab"
	"vrpview/model"
)

// Export implements solver.Solver.
func (s Solver) Export(file solver.File, reread func([]byte) (solver.File, error)) (data []byte, notes []string, err error) {
	w := export.NewWriter(file.Instance)
	w.Restate = func(v float64) float64 {
		if v >= int64Max {
			w.Note("changed: infinity, and any value from 2^63 up, is now 2^44")
			return maxValue
		}
		return v
	}
	// PyVRP needs 3 GiB for a matrix of this size.
	const mostMatrixNodes = 10_000
	metric := nearestMetric(w)
	if metric == model.Explicit && w.Matrix == nil && w.Size > mostMatrixNodes {
		return nil, nil, fmt.Errorf("not written: PyVRP cannot compute %s distances, and a matrix for %s is more than it can hold",
			w.Metric, phrase.Count(w.Size, "node"))
	}
	restateWorkLimit(w)
	w.WriteAll(metric)

	result, err := reread(w.Bytes())
	if err != nil {
		return nil, nil, err
	}
	after := s.Judge(result).Findings
	for _, f := range after {
		// A file that is only too large for PyVRP is still worth having for another solver.
		if f.Effect == model.Refuses && rule.Of(f) != tooManyNodes {
			return nil, nil, fmt.Errorf("not written, because PyVRP would still refuse it: %s [%s]", f.Message, f.Rule)
		}
	}
	// What PyVRP ignores has a note of its own, on whether it was restated or left out.
	file.Findings = file.Outline.Findings
	before := slices.DeleteFunc(JudgeText(file), func(f model.Finding) bool { return rule.Of(f) == ignored })
	w.NoteOutcome(before, after)
	return w.Bytes(), w.Notes, nil
}

// nearestMetric returns the metric, among those that PyVRP has, that comes closest to the file's.
func nearestMetric(w *export.Writer) model.Metric {
	m := w.Metric
	switch {
	case m == model.Explicit:
		return m
	case w.Scale == 1 && (m == model.Euclidean || m == model.Floor || m == model.Ceiling):
		return m
	case m == model.Floor && w.Scale == 10:
		w.Note(`changed: FLOOR_2D with SCALE 10 is now EUC_2D; read it with round_func="dimacs" to get the same distances`)
	case (m == model.Exact || m == model.Euclidean) && w.Scale == 1000:
		w.Note(fmt.Sprintf(`changed: %s with a scale of 1000 is now EUC_2D; read it with round_func="exact" to get the same distances`, m))
	case m == model.Exact || m == model.Euclidean || m == model.Floor || m == model.Ceiling:
		w.Note(fmt.Sprintf("cannot express: the rounding of %s with SCALE %s; the distances are now EUC_2D, so pass a round_func of your own",
			m, phrase.Number(w.Scale)))
	default:
		w.Note(fmt.Sprintf("changed: the %s distances are now a full matrix", m))
		if w.Z.Given() {
			w.Note("cannot express: the z coordinates, which the matrix accounts for")
		}
		return model.Explicit
	}
	return model.Euclidean
}

// restateWorkLimit turns DISTANCE into one of PyVRP's limits.
func restateWorkLimit(w *export.Writer) {
	work := w.Fleet.MaxWork
	if !work.Given() {
		return
	}
	w.Fleet.MaxWork = model.Column{}
	isPositive := func(v float64) bool { return v > 0 }
	hasService := slices.ContainsFunc(w.Service.Values, isPositive)
	mayWait := slices.ContainsFunc(w.Early.Values, isPositive) || w.Release.Given()
	target := &w.Fleet.MaxDistance
	switch {
	case !hasService:
		w.Note("changed: DISTANCE is now " + vocab.MaxDistance.Name)
	case mayWait:
		w.Note("cannot express: DISTANCE counts service but not waiting; it is now VEHICLES_MAX_DISTANCE, which counts neither")
	default:
		w.Note("changed: DISTANCE is now " + vocab.MaxDuration.Name)
		target = &w.Fleet.MaxDuration
	}
	if target.Values == nil {
		*target = model.Column{Default: min(work.Default, target.Default), First: work.First, Shared: true}
		return
	}
	target.Values = slices.Clone(target.Values)
	for v := range target.Values {
		target.Values[v] = min(work.Default, target.Values[v])
	}
}
