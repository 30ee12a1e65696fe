package org.accrue.fitter.method;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Arrays;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.TreeData;

/** Tells whether two fits are of the same data. */
final class Digests {
  private Digests() {}

  static HashCode of(Observations data) {
    Hasher digest = Hashing.sha256().newHasher();
    data.distinct().forEach(pair -> digest.putUnencodedChars(pair + "\n"));
    Arrays.stream(data.counts()).forEach(digest::putInt);
    return digest.hash();
  }

  static HashCode of(TreeData tree) {
    Hasher digest = Hashing.sha256().newHasher();
    for (int node = 0; node < tree.nodes(); node++) {
      digest.putInt(tree.parent(node)).putDouble(tree.length(node));
      for (int feature = 0; tree.isTip(node) && feature < tree.features(); feature++) {
        digest.putChar(tree.calls(node).at(feature)).putDouble(tree.prior(node, feature));
      }
    }
    return digest.hash();
  }
}
