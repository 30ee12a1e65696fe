/** The text formats that accrue writes: TSV, Newick, phyloXML and HyperLAU's files. */
@NullMarked
package org.accrue.pipeline.format;

import org.jspecify.annotations.NullMarked;
