/** One class for each figure. Each adds itself if the folder holds what it shows. */
@NullMarked
package org.accrue.pipeline.report.figures;

import org.jspecify.annotations.NullMarked;
