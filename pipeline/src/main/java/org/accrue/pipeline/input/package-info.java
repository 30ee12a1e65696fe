/** What every reader shares: files, decoding, errors, notices and limits. */
@NullMarked
package org.accrue.pipeline.input;

import org.jspecify.annotations.NullMarked;
