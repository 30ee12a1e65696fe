/** Reads HyperLAU's formats: pairs of patterns, and tables of transitions. */
@NullMarked
package org.accrue.pipeline.input.pairs;

import org.jspecify.annotations.NullMarked;
