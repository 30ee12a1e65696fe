/** Parts of a job that were run apart, and how they are joined. */
@NullMarked
package org.accrue.pipeline.results.shards;

import org.jspecify.annotations.NullMarked;
