/** How a model is estimated: starts, penalties, cross-validation and replicates. */
@NullMarked
package org.accrue.fitter.estimation;

import org.jspecify.annotations.NullMarked;
