/** What every stage leans on: progress, threads, keyed random numbers and limits. */
@NullMarked
package org.accrue.fitter.runtime;

import org.jspecify.annotations.NullMarked;
