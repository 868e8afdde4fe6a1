package org.refscope.codec.format.card;

import org.refscope.codec.model.Area;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitWriter;

/**
 * One picture of a test stream: the frame that it must decode to, and how each block of 16 by 16
 * samples is to be coded. No block has a residual, so the frame needs no decoder to work it out.
 */
public final class Card {
  public static final int BLOCK = 16;

  /** How a block is coded. */
  public sealed interface Block {}

  /** A block that uses no reference. */
  public enum Intra implements Block {
    /** DC prediction. The samples above it and to its left all have the background's colour. */
    FLAT,
    /** Raw samples. */
    PCM
  }

  /**
   * A part of a patch, copied from an entry of a list. The numbers are its vector difference in
   * quarter samples. The first block of a patch has only intra neighbours, so its vector is
   * predicted as zero. Every other block has its own vector as the prediction.
   */
  public record Copy(int list, int index, int differenceX, int differenceY) implements Block {}

  private final Frame frame;
  private final Block[] blocks;

  Card(Frame frame, Block[] blocks) {
    this.frame = frame;
    this.blocks = blocks;
  }

  static int toWholeBlocks(int samples) {
    return (samples + BLOCK - 1) / BLOCK * BLOCK;
  }

  public Frame frame() {
    return frame;
  }

  public int columns() {
    return frame.format().codedWidth() / BLOCK;
  }

  public int rows() {
    return frame.format().codedHeight() / BLOCK;
  }

  public Block block(int column, int row) {
    return blocks[row * columns() + column];
  }

  /** Writes a PCM block from its alignment on, which is the same in H.264 and HEVC. */
  public void writeSamples(BitWriter bits, int column, int row) {
    bits.alignWithZeros();
    FrameFormat format = frame.format();
    for (int plane = 0; plane < format.chroma().planeCount(); plane++) {
      Area area = format.inPlane(plane, new Area(column * BLOCK, row * BLOCK, BLOCK, BLOCK));
      for (int y = area.y(); y < area.bottom(); y++) {
        bits.bytes(frame.plane(plane), y * format.planeWidth(plane) + area.x(), area.width());
      }
    }
  }
}
