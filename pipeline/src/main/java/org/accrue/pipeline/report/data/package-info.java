/** What a result folder holds, read and checked for the figures. */
@NullMarked
package org.accrue.pipeline.report.data;

import org.jspecify.annotations.NullMarked;
