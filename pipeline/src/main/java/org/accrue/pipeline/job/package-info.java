/**
 * One class for each command's work.
 *
 * <p>A job is set up through its methods and then run. Notices and warnings go to the consumer that
 * is passed, and warnings also into {@code summary.json}. Every job throws {@link
 * org.accrue.pipeline.input.InputException} for a file or a setting that it refuses, {@link
 * org.accrue.fitter.runtime.LimitException} for work that is too large, and {@link
 * java.util.concurrent.CancellationException} if its thread is interrupted. A job that fails leaves
 * its folder as it was.
 */
@NullMarked
package org.accrue.pipeline.job;

import org.jspecify.annotations.NullMarked;
