/** The bootstrap, and the intervals that it gives. */
@NullMarked
package org.accrue.fitter.resampling;

import org.jspecify.annotations.NullMarked;
