/**
 * The likelihoods of pairs and of whole trees, with exact gradients. Not part of the supported API.
 */
@NullMarked
package org.accrue.fitter.likelihood;

import org.jspecify.annotations.NullMarked;
