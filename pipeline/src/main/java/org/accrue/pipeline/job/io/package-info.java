/** What jobs read, and where they write. */
@NullMarked
package org.accrue.pipeline.job.io;

import org.jspecify.annotations.NullMarked;
