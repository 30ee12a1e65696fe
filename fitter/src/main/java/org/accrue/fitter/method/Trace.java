package org.accrue.fitter.method;

import java.util.List;

/**
 * The best objective at each step of one stage of a search.
 *
 * @param stage {@code annealing}, {@code climb}, or {@code full} for the climb of model F
 * @param objectives one value a step
 */
public record Trace(String stage, List<Double> objectives) {}
