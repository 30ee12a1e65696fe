package org.accrue.fitter.estimation;

import java.util.OptionalDouble;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.runtime.Workers;

/**
 * How to search for a model.
 *
 * @param model the kind of model
 * @param seed the seed of the starts and the replicates
 * @param rate what the annealing temperature is divided by at each step, unless the default
 * @param penalised whether there is any penalty
 * @param strength λ, or κ for model F, unless it is to be cross-validated
 * @param workers the threads
 */
public record SearchSettings(
    ModelKind model,
    long seed,
    OptionalDouble rate,
    boolean penalised,
    OptionalDouble strength,
    Workers workers) {}
