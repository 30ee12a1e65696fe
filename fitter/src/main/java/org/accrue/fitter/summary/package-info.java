/** What a model says: flux, steps, precedence, likeliest paths and predictions. */
@NullMarked
package org.accrue.fitter.summary;

import org.jspecify.annotations.NullMarked;
