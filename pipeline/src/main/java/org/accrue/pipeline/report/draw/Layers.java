package org.accrue.pipeline.report.draw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Places the states of a network within their layers, by the method of Sugiyama, Tagawa and Toda:
 * barycentre sweeps and swaps of neighbours to cut crossings, then each state pulled towards those
 * it is joined to.
 *
 * <p>The layers are given and every edge joins adjacent ones, so most of a layout library would go
 * unused, and loading ELK takes longer than the whole report may.
 */
public final class Layers {
  private static final int SWEEPS = 8;
  private static final double WIDEST_GAP = 130;

  /** A slight pull to the middle, without which the network drifts to one side. */
  private static final double CENTRING = 0.2;

  private static final class Node {
    final List<Link> above = new ArrayList<>();
    final List<Link> below = new ArrayList<>();
    double x;
    double pull;
  }

  private record Link(Node other, double weight) {}

  private final Map<String, Node> nodes = new HashMap<>();
  private final List<List<Node>> layers = new ArrayList<>();

  public Layers(int features) {
    for (int depth = 0; depth <= features; depth++) {
      layers.add(new ArrayList<>());
    }
  }

  /** Joins a state to one in the next layer. Heavy edges are the first to be kept apart. */
  public void join(String from, String to, double weight) {
    join(from, (int) from.chars().filter(call -> call == '1').count(), to, weight);
  }

  /** As above, for any named node in a given layer. */
  public void join(String from, int depth, String to, double weight) {
    node(from, depth).below.add(new Link(node(to, depth + 1), weight));
    node(to, depth + 1).above.add(new Link(node(from, depth), weight));
  }

  private Node node(String name, int depth) {
    Node node = nodes.get(name);
    if (node == null) {
      node = new Node();
      nodes.put(name, node);
      layers.get(depth).add(node);
    }
    return node;
  }

  /** Returns how many states a layer has. */
  public int size(int depth) {
    return layers.get(depth).size();
  }

  public double x(String state) {
    return requireNonNull(nodes.get(state)).x;
  }

  /** Places the states between 0 and the width. */
  public void arrange(double width) {
    layers.forEach(Layers::number);
    List<List<Node>> best = copy();
    double fewest = crossings();
    for (int sweep = 0; sweep < SWEEPS && fewest > 0; sweep++) {
      boolean down = sweep % 2 == 0;
      for (int at = 0; at < layers.size(); at++) {
        List<Node> layer = layers.get(down ? at : layers.size() - 1 - at);
        for (Node node : layer) {
          node.pull = centre(node, down ? node.above : node.below, List.of());
        }
        layer.sort(Comparator.comparingDouble(node -> node.pull));
        number(layer);
      }
      layers.forEach(Layers::swapNeighbours);
      double crossings = crossings();
      if (crossings < fewest) {
        fewest = crossings;
        best = copy();
      }
    }
    Collections.copy(layers, best);
    for (List<Node> layer : layers) {
      number(layer);
      for (Node node : layer) {
        node.x = width / 2 + node.x * gap(layer, width);
      }
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (List<Node> layer : layers) {
        straighten(layer, width);
      }
    }
  }

  private List<List<Node>> copy() {
    List<List<Node>> copy = new ArrayList<>();
    for (List<Node> layer : layers) {
      copy.add(new ArrayList<>(layer));
    }
    return copy;
  }

  private static void number(List<Node> layer) {
    for (int at = 0; at < layer.size(); at++) {
      layer.get(at).x = at - (layer.size() - 1) / 2.0;
    }
  }

  private static double gap(List<Node> layer, double width) {
    return Math.min(WIDEST_GAP, width / layer.size());
  }

  private static double centre(Node node, List<Link> some, List<Link> more) {
    double sum = 0;
    double weight = 0;
    for (List<Link> links : List.of(some, more)) {
      for (Link link : links) {
        sum += link.weight * link.other.x;
        weight += link.weight;
      }
    }
    return weight > 0 ? sum / weight : node.x;
  }

  private static void swapNeighbours(List<Node> layer) {
    boolean swapped = true;
    for (int pass = 0; swapped && pass < SWEEPS; pass++) {
      swapped = false;
      for (int at = 1; at < layer.size(); at++) {
        Node left = layer.get(at - 1);
        Node right = layer.get(at);
        if (crossings(right.above, left.above) + crossings(right.below, left.below)
            < crossings(left.above, right.above) + crossings(left.below, right.below)) {
          Collections.swap(layer, at - 1, at);
          swapped = true;
        }
      }
    }
    number(layer);
  }

  private double crossings() {
    double sum = 0;
    for (List<Node> layer : layers) {
      for (int left = 0; left < layer.size(); left++) {
        for (int right = left + 1; right < layer.size(); right++) {
          sum += crossings(layer.get(left).below, layer.get(right).below);
        }
      }
    }
    return sum;
  }

  private static double crossings(List<Link> ofLeft, List<Link> ofRight) {
    double sum = 0;
    for (int left = 0; left < ofLeft.size(); left++) {
      for (int right = 0; right < ofRight.size(); right++) {
        if (ofLeft.get(left).other.x > ofRight.get(right).other.x) {
          sum += ofLeft.get(left).weight * ofRight.get(right).weight;
        }
      }
    }
    return sum;
  }

  /** Moves states as near their neighbours as the gaps allow, by pooling adjacent violators. */
  private static void straighten(List<Node> layer, double width) {
    double gap = gap(layer, width);
    double[] means = new double[layer.size()];
    int[] sizes = new int[layer.size()];
    int pools = 0;
    for (int at = 0; at < layer.size(); at++) {
      Node node = layer.get(at);
      double wanted = centre(node, node.above, node.below);
      means[pools] = wanted + CENTRING * (width / 2 - wanted) - at * gap;
      sizes[pools++] = 1;
      for (; pools > 1 && means[pools - 2] > means[pools - 1]; pools--) {
        int size = sizes[pools - 2] + sizes[pools - 1];
        means[pools - 2] += (means[pools - 1] - means[pools - 2]) * sizes[pools - 1] / size;
        sizes[pools - 2] = size;
      }
    }
    for (int pool = 0, at = 0; pool < pools; pool++) {
      double start = Math.max(gap / 2, Math.min(width - (layer.size() - 0.5) * gap, means[pool]));
      for (int end = at + sizes[pool]; at < end; at++) {
        layer.get(at).x = start + at * gap;
      }
    }
  }
}
