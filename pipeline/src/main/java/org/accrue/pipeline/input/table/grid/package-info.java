/** Files as cells of text, before anything is known of their meaning. One class for each format. */
@NullMarked
package org.accrue.pipeline.input.table.grid;

import org.jspecify.annotations.NullMarked;
