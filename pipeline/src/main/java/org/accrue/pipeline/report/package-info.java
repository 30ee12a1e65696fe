/** Draws the report of result folders, from their files alone. */
@NullMarked
package org.accrue.pipeline.report;

import org.jspecify.annotations.NullMarked;
