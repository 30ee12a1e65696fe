package org.accrue.fitter.summary;

import java.util.List;

/**
 * One order of all the features.
 *
 * @param features the features as they are gained
 * @param probability the probability that a walk goes just this way
 */
public record Path(List<Integer> features, double probability) {}
