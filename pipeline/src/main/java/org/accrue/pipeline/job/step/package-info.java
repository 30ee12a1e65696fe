/** Steps that several jobs share. Internal: they may change in any release. */
@NullMarked
package org.accrue.pipeline.job.step;

import org.jspecify.annotations.NullMarked;
