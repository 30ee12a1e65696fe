package org.accrue.pipeline.input.pairs;

/**
 * A row of HyperLAU's table of transitions. The first feature is the highest bit of a state.
 *
 * @param from the state before
 * @param to the state after, which has one more bit set
 * @param probability the chance of this step from {@code from}, between 0 and 1
 * @param flux the chance that a walk takes this step, or NaN if the file has no such column
 * @param line the line of the file, from 1
 */
public record TransitionRow(long from, long to, double probability, double flux, int line) {}
