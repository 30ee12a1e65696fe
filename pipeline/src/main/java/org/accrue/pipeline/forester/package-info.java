/** The only code that touches the forester library. Internal: it may change in any release. */
@NullMarked
package org.accrue.pipeline.forester;

import org.jspecify.annotations.NullMarked;
