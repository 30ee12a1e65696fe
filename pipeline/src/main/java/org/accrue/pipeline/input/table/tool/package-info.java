/** The outputs of resistance callers and pangenome tools. One class for each tool. */
@NullMarked
package org.accrue.pipeline.input.table.tool;

import org.jspecify.annotations.NullMarked;
