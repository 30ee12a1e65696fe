/** The model of {@code accrue infer}, and one complete history of gains and losses under it. */
@NullMarked
package org.accrue.fitter.history;

import org.jspecify.annotations.NullMarked;
