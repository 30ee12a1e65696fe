/** Groups of options that commands share. */
@NullMarked
package org.accrue.pipeline.cli.option;

import org.jspecify.annotations.NullMarked;
