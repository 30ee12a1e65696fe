/** The inner loops, in a scalar and a vector form. Not part of the supported API. */
@NullMarked
package org.accrue.fitter.kernel;

import org.jspecify.annotations.NullMarked;
