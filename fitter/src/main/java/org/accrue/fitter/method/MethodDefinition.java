package org.accrue.fitter.method;

import com.google.common.collect.ImmutableSet;
import com.google.errorprone.annotations.Immutable;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.runtime.Control;

/** All that the rest of the program knows of a method. Each {@link Method} names one. */
@Immutable
abstract class MethodDefinition {
  final ModelKind defaultModel;
  final boolean usesWholeTree;

  /** The options that it takes, beyond those of every method. Each is on by default. */
  final ImmutableSet<Control> controls;

  MethodDefinition(ModelKind defaultModel, boolean usesWholeTree, Control... controls) {
    this.defaultModel = defaultModel;
    this.usesWholeTree = usesWholeTree;
    this.controls = ImmutableSet.copyOf(controls);
  }

  Fit fit(Observations data, FitOptions options) {
    throw new IllegalArgumentException("the " + options.method().label() + " method needs a tree");
  }

  Fit fit(TreeData tree, FitOptions options) {
    throw new IllegalArgumentException("only the tree method takes a tree");
  }
}
