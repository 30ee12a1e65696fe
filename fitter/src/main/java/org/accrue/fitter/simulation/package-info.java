/** Seeded draws of models, trees, tip calls and pairs. Not part of the supported API. */
@NullMarked
package org.accrue.fitter.simulation;

import org.jspecify.annotations.NullMarked;
