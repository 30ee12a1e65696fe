/** Writes result folders, tables, trees and the summary. */
@NullMarked
package org.accrue.pipeline.output;

import org.jspecify.annotations.NullMarked;
