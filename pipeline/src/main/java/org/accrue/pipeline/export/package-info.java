/** Writes a result folder's tree, calls, ancestors and gains for other programs to show. */
@NullMarked
package org.accrue.pipeline.export;

import org.jspecify.annotations.NullMarked;
