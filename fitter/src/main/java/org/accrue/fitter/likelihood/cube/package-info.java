/** The subsets of a few features, on which both likelihoods sweep. */
@NullMarked
package org.accrue.fitter.likelihood.cube;

import org.jspecify.annotations.NullMarked;
