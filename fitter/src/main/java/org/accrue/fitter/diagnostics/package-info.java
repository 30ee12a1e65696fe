/** The reasons to doubt a result, and what counts as firm. */
@NullMarked
package org.accrue.fitter.diagnostics;

import org.jspecify.annotations.NullMarked;
