/** SVG shapes, scales, legends and the wording of numbers. */
@NullMarked
package org.accrue.pipeline.report.draw;

import org.jspecify.annotations.NullMarked;
