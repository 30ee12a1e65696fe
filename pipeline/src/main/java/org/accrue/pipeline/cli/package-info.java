/** The entry of the command line. */
@NullMarked
package org.accrue.pipeline.cli;

import org.jspecify.annotations.NullMarked;
