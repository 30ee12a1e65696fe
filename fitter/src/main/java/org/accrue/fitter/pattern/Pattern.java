package org.accrue.fitter.pattern;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An immutable string over {@code 0}, {@code 1} and {@code ?}, one position a feature, of any
 * length. Feature 0 is leftmost. Patterns are ordered as their text is.
 */
public final class Pattern implements Comparable<Pattern> {
  private final int length;

  /** For each 64 features, a word of ones and then a word of non-zeros (ones and unknowns). */
  private final long[] words;

  private Pattern(int length, long[] words) {
    this.length = length;
    this.words = words;
  }

  /** Returns the pattern with nothing acquired. */
  public static Pattern zeros(int length) {
    checkArgument(length > 0, "a pattern needs at least one feature, not %s", length);
    return new Pattern(length, new long[2 * ((length + 63) >>> 6)]);
  }

  /**
   * Parses text such as {@code 01?1}.
   *
   * @throws IllegalArgumentException if the text is empty or holds any other character
   */
  public static Pattern of(CharSequence text) {
    Pattern pattern = zeros(text.length());
    for (int feature = 0; feature < text.length(); feature++) {
      char call = text.charAt(feature);
      checkArgument(
          call == '0' || call == '1' || call == '?', "pattern %s is not made of 0, 1 and ?", text);
      if (call == '1') {
        pattern.words[2 * (feature >>> 6)] |= 1L << feature;
      }
      if (call != '0') {
        pattern.words[2 * (feature >>> 6) + 1] |= 1L << feature;
      }
    }
    return pattern;
  }

  /** Returns the state in which just the given features are acquired. */
  public static Pattern ofState(int length, BitSet acquired) {
    checkArgument(acquired.length() <= length, "%s is not among %s features", acquired, length);
    Pattern state = zeros(length);
    long[] bits = acquired.toLongArray();
    for (int word = 0; word < bits.length; word++) {
      state.words[2 * word] = bits[word];
      state.words[2 * word + 1] = bits[word];
    }
    return state;
  }

  /**
   * Returns the pattern with 1 at some features, ? at others, and 0 at the rest. A feature in both
   * sets is 1.
   *
   * @throws IllegalArgumentException if a set reaches past the length
   */
  public static Pattern ofCalls(int length, BitSet ones, BitSet unknown) {
    checkArgument(unknown.length() <= length, "%s is not among %s features", unknown, length);
    Pattern pattern = ofState(length, ones);
    long[] bits = unknown.toLongArray();
    for (int word = 0; word < bits.length; word++) {
      pattern.words[2 * word + 1] |= bits[word];
    }
    return pattern;
  }

  /** Returns the number of features. */
  public int length() {
    return length;
  }

  /** Returns {@code '0'}, {@code '1'} or {@code '?'}. */
  public char at(int feature) {
    checkElementIndex(feature, length, "feature");
    int word = 2 * (feature >>> 6);
    if ((words[word] >>> feature & 1) != 0) {
      return '1';
    }
    return (words[word + 1] >>> feature & 1) != 0 ? '?' : '0';
  }

  /** Returns the number of ones. */
  public int countOnes() {
    return count(0);
  }

  /** Returns the number of unknown positions. */
  public int countUnknown() {
    return width() - countOnes();
  }

  /** Returns the number of positions that are not 0. */
  public int width() {
    return count(1);
  }

  /** Returns the features that are 1, as a new set. */
  public BitSet ones() {
    return plane(0);
  }

  /** Returns the features that are not 0, as a new set. */
  public BitSet support() {
    return plane(1);
  }

  /**
   * Returns the common ancestor of this pattern and another under irreversible gains: 0 where
   * either is 0, 1 where both are 1, otherwise unknown. The operation is associative and
   * commutative.
   */
  public Pattern commonAncestor(Pattern other) {
    checkSameLength(other);
    long[] both = new long[words.length];
    for (int word = 0; word < both.length; word++) {
      both[word] = words[word] & other.words[word];
    }
    return new Pattern(length, both);
  }

  /** Returns the first feature that is 1 here and 0 in {@code descendant}, or -1 if none is. */
  public int firstLossTo(Pattern descendant) {
    checkSameLength(descendant);
    for (int word = 0; word < words.length; word += 2) {
      long lost = words[word] & ~descendant.words[word + 1];
      if (lost != 0) {
        return 32 * word + Long.numberOfTrailingZeros(lost);
      }
    }
    return -1;
  }

  private void checkSameLength(Pattern other) {
    checkArgument(length == other.length, "patterns %s and %s differ in length", this, other);
  }

  private int count(int plane) {
    int count = 0;
    for (int word = plane; word < words.length; word += 2) {
      count += Long.bitCount(words[word]);
    }
    return count;
  }

  private BitSet plane(int plane) {
    long[] bits = new long[words.length / 2];
    for (int word = 0; word < bits.length; word++) {
      bits[word] = words[2 * word + plane];
    }
    return BitSet.valueOf(bits);
  }

  @Override
  public int compareTo(Pattern other) {
    for (int word = 0; word < Math.min(words.length, other.words.length); word += 2) {
      long differ = (words[word] ^ other.words[word]) | (words[word + 1] ^ other.words[word + 1]);
      int feature = 32 * word + Long.numberOfTrailingZeros(differ);
      if (differ != 0 && feature < Math.min(length, other.length)) {
        return at(feature) - other.at(feature);
      }
    }
    return length - other.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pattern that
        && length == that.length
        && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    long hash = length;
    for (long word : words) {
      hash = (hash + word) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    char[] text = new char[length];
    for (int feature = 0; feature < length; feature++) {
      text[feature] = at(feature);
    }
    return new String(text);
  }
}
