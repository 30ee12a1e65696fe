/** Parses options and wires the stages together. */
@NullMarked
package org.accrue.pipeline.cli;

import org.jspecify.annotations.NullMarked;
