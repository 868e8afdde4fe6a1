package org.refscope.codec.format.lab.ideas;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.pixels.HalfSamples;
import org.refscope.codec.format.lab.pixels.Motion;
import org.refscope.codec.format.lab.pixels.Plane;
import org.refscope.codec.model.Area;

/**
 * Idea 5. A merge block that needed a residual has borrowed a vector that was probably wrong. Once
 * it is reconstructed, encoder and decoder both look for the vector that fits its samples best, and
 * later blocks borrow that one. Nothing is transmitted, so the search is fixed to the last detail.
 */
public final class ReconstructionVectors {
  /** The window reaches this many quarter samples each way from the coded vector. */
  public static final int REACH = 4;

  private static final int SIDE = 2 * REACH + 1;

  /** The window's places, nearest first and else row by row. The first of equals wins. */
  private static final int[] ORDER =
      IntStream.range(0, SIDE * SIDE)
          .boxed()
          .sorted(
              Comparator.comparingInt(
                  place -> across(place) * across(place) + down(place) * down(place)))
          .mapToInt(Integer::intValue)
          .toArray();

  private ReconstructionVectors() {}

  /** The vector near {@code coded} whose prediction differs least from a reconstructed block. */
  public static int search(int coded, HalfSamples reference, Plane reconstructed, Area block) {
    int at = reconstructed.at(block.x(), block.y());
    int best = coded;
    int least = Integer.MAX_VALUE;
    for (int place : ORDER) {
      int vector = Motion.moved(coded, across(place), down(place));
      int difference =
          reference.difference(
              4 * block.x() + Motion.x(vector),
              4 * block.y() + Motion.y(vector),
              reconstructed,
              at,
              block.width(),
              block.height());
      if (difference < least) {
        least = difference;
        best = vector;
      }
    }
    return best;
  }

  private static int across(int place) {
    return place % SIDE - REACH;
  }

  private static int down(int place) {
    return place / SIDE - REACH;
  }
}
