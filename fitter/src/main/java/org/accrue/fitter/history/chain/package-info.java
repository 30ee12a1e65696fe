/** One chain of sweeps, and what is kept of it. */
@NullMarked
package org.accrue.fitter.history.chain;

import org.jspecify.annotations.NullMarked;
