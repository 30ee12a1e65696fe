/** Ways to climb a likelihood: annealing, L-BFGS and EM. Not part of the supported API. */
@NullMarked
package org.accrue.fitter.search;

import org.jspecify.annotations.NullMarked;
