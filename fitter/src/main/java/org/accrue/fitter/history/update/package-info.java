/** The steps of the sampler. Each leaves the posterior unchanged. */
@NullMarked
package org.accrue.fitter.history.update;

import org.jspecify.annotations.NullMarked;
