/** The three methods (paper, refined and tree), their options and their results. */
@NullMarked
package org.accrue.fitter.method;

import org.jspecify.annotations.NullMarked;
