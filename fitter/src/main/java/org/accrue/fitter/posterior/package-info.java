/** Runs chains until they settle, and summarises their draws. */
@NullMarked
package org.accrue.fitter.posterior;

import org.jspecify.annotations.NullMarked;
