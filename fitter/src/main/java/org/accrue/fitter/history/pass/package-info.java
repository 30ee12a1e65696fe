/** The two-state process of one trait on the tree, given the histories of all the others. */
@NullMarked
package org.accrue.fitter.history.pass;

import org.jspecify.annotations.NullMarked;
