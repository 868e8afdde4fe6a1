package org.refscope.codec.format.h264.reconstruct;

import org.jspecify.annotations.Nullable;

/**
 * What a pair of reference indices stands for: one or two sources, and by plane how to combine them
 * (see {@link Weighting#of}).
 */
final class Pairing {
  final Source first;
  final @Nullable Source second;
  final @Nullable Mix[] mixes = new Mix[3];

  Pairing(Source first, @Nullable Source second) {
    this.first = first;
    this.second = second;
  }
}
