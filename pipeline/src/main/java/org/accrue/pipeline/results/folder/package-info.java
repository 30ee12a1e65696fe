/** Writing a result folder whole or not at all, and opening a finished one. */
@NullMarked
package org.accrue.pipeline.results.folder;

import org.jspecify.annotations.NullMarked;
