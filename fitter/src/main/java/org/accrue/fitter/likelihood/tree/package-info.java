/** The exact likelihood of all the calls on a tree. */
@NullMarked
package org.accrue.fitter.likelihood.tree;

import org.jspecify.annotations.NullMarked;
