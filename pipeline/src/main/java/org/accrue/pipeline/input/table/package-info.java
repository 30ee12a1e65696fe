/** Reads tables and spreadsheets of features. */
@NullMarked
package org.accrue.pipeline.input.table;

import org.jspecify.annotations.NullMarked;
