package org.refscope.codec.support.hash;

/** MD5's work on whole blocks, for a message in each lane. */
interface Md5Kernels {
  int BLOCK_WORDS = 16;
  int STATE_WORDS = 4;

  int lanes();

  /**
   * Takes in the block that starts at {@code at}. Each array holds one word of every lane, then the
   * next word. {@code state} has A, B, C and D; {@code working} has a copy of them, before and
   * after.
   */
  void compress(int[] state, int[] working, int[] words, int at);
}
