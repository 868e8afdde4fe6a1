package org.refscope.codec.format.av1.filter;

/** Deblocking on vectors. Only horizontal edges have their lines side by side, as lanes need. */
interface EdgeKernels {
  /** How many values of working memory {@link #filter} needs. */
  int WORK_SIZE = 16 * 8;

  /** As {@link EdgeFilter#filter}, for lines that run down from row to row. */
  void filter(
      EdgeFilter limits, int taps, short[] s, int first, int length, int stride, short[] work);
}
