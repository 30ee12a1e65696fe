/** The content of {@code summary.json}, as typed keys and records. */
@NullMarked
package org.accrue.pipeline.results.summary;

import org.jspecify.annotations.NullMarked;
