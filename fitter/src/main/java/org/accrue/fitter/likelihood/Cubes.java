package org.accrue.fitter.likelihood;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The different cubes on which a likelihood needs rates, by number. */
public final class Cubes {
  private final int features;
  private final List<Cube> cubes = new ArrayList<>();
  private final List<int[]> free = new ArrayList<>();
  private final Map<Cube, Integer> numbers = new HashMap<>();

  Cubes(int features) {
    this.features = features;
  }

  int add(Cube cube) {
    return numbers.computeIfAbsent(
        cube,
        added -> {
          cubes.add(added);
          free.add(added.features());
          return cubes.size() - 1;
        });
  }

  int features() {
    return features;
  }

  int count() {
    return cubes.size();
  }

  Cube get(int number) {
    return cubes.get(number);
  }

  int[] free(int number) {
    return free.get(number);
  }

  int width(int number) {
    return free.get(number).length;
  }

  int maxWidth() {
    return free.stream().mapToInt(cube -> cube.length).max().orElse(0);
  }

  /** Returns the number of states, counting those that cubes share once for each. */
  double states() {
    return free.stream().mapToDouble(cube -> Math.scalb(1.0, cube.length)).sum();
  }
}
