package org.accrue.fitter.likelihood.cube;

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

  public Cubes(int features) {
    this.features = features;
  }

  public int add(Cube cube) {
    return numbers.computeIfAbsent(
        cube,
        added -> {
          cubes.add(added);
          free.add(added.features());
          return cubes.size() - 1;
        });
  }

  public int features() {
    return features;
  }

  public int count() {
    return cubes.size();
  }

  public Cube get(int number) {
    return cubes.get(number);
  }

  public int[] free(int number) {
    return free.get(number);
  }

  public int width(int number) {
    return free.get(number).length;
  }

  public int maxWidth() {
    return free.stream().mapToInt(cube -> cube.length).max().orElse(0);
  }

  /** Returns the number of states, counting those that cubes share once for each. */
  public double states() {
    return free.stream().mapToDouble(cube -> Math.scalb(1.0, cube.length)).sum();
  }
}
