/**
 * What a fit is given: patterns over 0, 1 and ?, pairs of them, and trees with calls at the tips.
 */
@NullMarked
package org.accrue.fitter.pattern;

import org.jspecify.annotations.NullMarked;
