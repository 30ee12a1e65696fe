package org.accrue.fitter.runtime;

/** Weighs a job against the heap before anything large is allocated. */
public final class Memory {
  /** The rest is left for the inputs, the results and the collector. */
  private static final double USABLE = 0.6;

  private static final double MEGABYTE = 1 << 20;

  private Memory() {}

  /** Returns the bytes that working arrays may take. */
  public static double budget() {
    return USABLE * (double) Runtime.getRuntime().maxMemory();
  }

  /**
   * Refuses a job that cannot fit.
   *
   * @param job what needs the memory, as the subject of a sentence
   * @param smaller a smaller job that the user could ask for
   */
  public static void require(double bytes, String job, Remedy smaller) {
    if (bytes > budget()) {
      throw refusal(bytes, job, smaller);
    }
  }

  /** Returns the refusal of a job that needs at least so many bytes. */
  public static LimitException refusal(double bytes, String job, Remedy smaller) {
    long needed = (long) Math.ceil(1.1 * bytes / USABLE / MEGABYTE);
    long heap = (long) ((double) Runtime.getRuntime().maxMemory() / MEGABYTE);
    return new LimitException(
        job + " needs a heap of " + needed + " MB or more, and has " + heap + " MB.",
        Remedy.of("Use ")
            .then(smaller)
            .then(Remedy.of(", or raise the heap (%s-Xmx" + needed + "m).", Control.JAVA_OPTIONS)));
  }
}
