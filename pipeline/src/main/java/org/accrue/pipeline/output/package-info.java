/** The entry points of the first release, which hand their work to the jobs' steps. */
@NullMarked
package org.accrue.pipeline.output;

import org.jspecify.annotations.NullMarked;
