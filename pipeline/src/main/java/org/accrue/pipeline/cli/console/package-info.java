/** What a command prints. */
@NullMarked
package org.accrue.pipeline.cli.console;

import org.jspecify.annotations.NullMarked;
