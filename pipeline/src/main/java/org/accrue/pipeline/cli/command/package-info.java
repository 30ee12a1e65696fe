/** One class for each command, which parses, calls a job and prints. */
@NullMarked
package org.accrue.pipeline.cli.command;

import org.jspecify.annotations.NullMarked;
