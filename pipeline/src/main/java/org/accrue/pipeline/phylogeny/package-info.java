/** From a tree and a table to observations: root, match, reconstruct, extract and prune. */
@NullMarked
package org.accrue.pipeline.phylogeny;

import org.jspecify.annotations.NullMarked;
