/** Benchmarks of the kernels, and studies of accuracy on simulated data. */
@NullMarked
package org.accrue.benchmarks;

import org.jspecify.annotations.NullMarked;
