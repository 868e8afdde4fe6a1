package org.refscope.app.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a row works with.
 *
 * @param inputs the videos that the benchmark makes
 * @param named the user's videos, which take their place
 * @param rounds how often each side is measured
 */
record Bench(Inputs inputs, List<Video> named, int rounds) {
  /** Measures on each of the user's videos, or with none on each of the given kinds. */
  Stream<Supplier<List<Line>>> on(BiFunction<Bench, Video, List<Line>> row, Inputs.Kind... kinds) {
    return named.isEmpty()
        ? Arrays.stream(kinds).map(kind -> () -> row.apply(this, inputs.get(kind)))
        : named.stream().map(video -> () -> row.apply(this, video));
  }

  void eachRound(Runnable round) {
    IntStream.range(0, rounds).forEach(unused -> round.run());
  }

  /** Work that the clock paces takes long and varies little, so it gets one round fewer. */
  Bench paced() {
    return new Bench(inputs, named, Math.max(1, rounds - 1));
  }

  static double seconds(Runnable work) {
    long startNanos = System.nanoTime();
    work.run();
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
