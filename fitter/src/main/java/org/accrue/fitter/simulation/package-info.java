/** Seeded draws of models, trees, tip calls and pairs. */
@NullMarked
package org.accrue.fitter.simulation;

import org.jspecify.annotations.NullMarked;
