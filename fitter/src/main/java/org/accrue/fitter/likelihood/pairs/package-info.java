/** The likelihood of independent pairs: equation 1 of the paper. */
@NullMarked
package org.accrue.fitter.likelihood.pairs;

import org.jspecify.annotations.NullMarked;
