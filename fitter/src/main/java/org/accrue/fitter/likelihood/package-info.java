/** What every likelihood shares: its interface, and the layout of its parameters. */
@NullMarked
package org.accrue.fitter.likelihood;

import org.jspecify.annotations.NullMarked;
