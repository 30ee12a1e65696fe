/** Markov processes on the hypercube: which feature is gained next at each state. */
@NullMarked
package org.accrue.fitter.model;

import org.jspecify.annotations.NullMarked;
