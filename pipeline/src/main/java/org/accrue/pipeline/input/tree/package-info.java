/** Reads Newick, Nexus and phyloXML. */
@NullMarked
package org.accrue.pipeline.input.tree;

import org.jspecify.annotations.NullMarked;
