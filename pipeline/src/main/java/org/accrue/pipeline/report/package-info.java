/**
 * Figures and the page that holds them, drawn from the files of a result folder. The way in is
 * {@link org.accrue.pipeline.report.Report}.
 */
@NullMarked
package org.accrue.pipeline.report;

import org.jspecify.annotations.NullMarked;
