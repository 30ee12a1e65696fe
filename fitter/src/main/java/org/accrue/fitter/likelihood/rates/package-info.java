/** The rates of a cube's states from a parameter vector, and their derivatives back. */
@NullMarked
package org.accrue.fitter.likelihood.rates;

import org.jspecify.annotations.NullMarked;
