/** What the tables say of each sample, whatever their layout. */
@NullMarked
package org.accrue.pipeline.input.table.calls;

import org.jspecify.annotations.NullMarked;
