package org.refscope.codec.format.av1.grain;

/** Film grain's random numbers, from a 16-bit shift register (7.18.3.2). */
final class GrainRandom {
  private int register;

  GrainRandom(int seed) {
    register = seed;
  }

  int next(int bits) {
    int feedback = (register ^ register >> 1 ^ register >> 3 ^ register >> 12) & 1;
    register = register >> 1 | feedback << 15;
    return register >> (16 - bits);
  }
}
