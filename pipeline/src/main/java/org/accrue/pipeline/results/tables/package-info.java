/** The tables of a result folder, and its saved model. */
@NullMarked
package org.accrue.pipeline.results.tables;

import org.jspecify.annotations.NullMarked;
