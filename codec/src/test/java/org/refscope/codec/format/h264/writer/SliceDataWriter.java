package org.refscope.codec.format.h264.writer;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.Cursor;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.parse.MotionPredictor;
import org.refscope.codec.format.h264.parse.Mv;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.h264.reference.OrderCounts;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.support.bits.BitWriter;

/**
 * Writes one slice's macroblocks in CAVLC (7.3.4, 7.3.5). Vector differences come from the
 * decoder's own predictor. In an MBAFF frame every pair is a frame pair, and has no residual. With
 * the 8x8 transform on, intra macroblocks use it, and no macroblock may have a residual.
 */
final class SliceDataWriter {
  private final BitWriter bits;
  private final SliceHeader header;
  private final Slice slice;
  private final MacroblockMap map;
  private final Cursor cursor;
  private final MotionPredictor predictor;
  private final ResidualWriter residual;
  private final @Nullable MacroblockMap directMotion;
  private final MacroblockMap below;
  private final boolean hasLayerFlags;
  private int skipRun;

  /**
   * {@code directMotion} is what direct blocks derive; it matters only to later neighbours. {@code
   * below} has the motion of the SVC layers so far, and takes this slice's.
   */
  SliceDataWriter(
      BitWriter bits,
      SliceHeader header,
      @Nullable MacroblockMap directMotion,
      MacroblockMap below) {
    this.below = below;
    hasLayerFlags = header.layer.hasReference();
    this.bits = bits;
    this.header = header;
    this.directMotion = directMotion;
    slice = new Slice(header, 0, SliceLists.NONE, new OrderCounts(0, 0));
    map = new MacroblockMap(header);
    cursor = new Cursor(map, slice);
    predictor = new MotionPredictor(cursor);
    residual = new ResidualWriter(bits, map, header.layer);
  }

  /**
   * Writes up to {@code count} macroblocks of the slice's group; {@code blocks} goes by address.
   */
  void write(int count, IntFunction<Macroblock> blocks) {
    byte[] groups = header.pps.sliceGroups.macroblockMap(header);
    int first = header.firstMbAddress();
    IntStream.range(first, map.types.length)
        .filter(address -> groups[address] == groups[first])
        .limit(count)
        .forEach(address -> write(address, blocks.apply(address)));
    if (skipRun > 0) {
      bits.ue(skipRun);
    }
  }

  private void write(int address, Macroblock block) {
    int mb = map.indexOf(address);
    cursor.moveTo(mb, false);
    boolean inB = header.type == SliceType.B;
    if (block.kind == Macroblock.Kind.SKIP || isAsSkip(block)) {
      skipRun++;
      storeDerivedMotion(mb, inB);
    } else {
      boolean firstOfPair = map.mbaff && (address % 2 == 0 || skipRun > 0);
      if (!header.type.isIntra()) {
        bits.ue(skipRun);
      }
      if (firstOfPair) {
        // mb_field_decoding_flag
        bits.flag(false);
      }
      skipRun = 0;
      writeCoded(mb, block, inB);
    }
    map.types[mb] = MbType.INTER;
    map.slices[mb] = slice;
    if (header.sps.widthInMbs == below.widthInMbs && mb < below.types.length) {
      copyMotion(map, below, mb);
    }
  }

  private static void copyMotion(MacroblockMap from, MacroblockMap to, int mb) {
    for (int list = 0; list < 2; list++) {
      System.arraycopy(from.vectors[list], 16 * mb, to.vectors[list], 16 * mb, 16);
      System.arraycopy(from.referenceIndices[list], 4 * mb, to.referenceIndices[list], 4 * mb, 4);
    }
  }

  private boolean isAsSkip(Macroblock block) {
    boolean derived =
        block.kind == Macroblock.Kind.DIRECT
            || (header.type != SliceType.B
                && block.indices[0] == 0
                && block.vectors[0] == predictor.skipVector());
    return derived && !block.hasLevels() && !block.predictsResidual && !block.predictsMotion;
  }

  private void writeCoded(int mb, Macroblock block, boolean inB) {
    boolean withChroma = header.sps.chromaArrayType() != 0;
    int firstIntra = header.type.firstIntraMbType();
    if (hasLayerFlags) {
      bits.flag(block.kind == Macroblock.Kind.BASE);
    }
    switch (block.kind) {
      case BASE -> copyMotion(below, map, mb);
      case PCM -> {
        bits.ue(firstIntra + SliceType.I_PCM);
        bits.alignWithZeros();
        IntStream.range(0, withChroma ? 768 : 256)
            .filter(place -> place < 256 || (place & 0x88) == 0)
            .forEach(place -> bits.bits(8, block.values()[place]));
        residual.markPcm(mb);
        return;
      }
      case INTRA -> {
        bits.ue(header.type == SliceType.SI ? 0 : firstIntra);
        // transform_size_8x8_flag, each block in its predicted mode, then DC as the chroma mode.
        int ones = header.pps.transform8x8Mode ? 1 + 4 : 16;
        bits.bits(ones, (1L << ones) - 1);
        bits.bits(withChroma ? 1 : 0, 1);
      }
      case VECTORS -> writeVectors(mb, block, inB);
      default -> {
        bits.ue(0);
        storeDerivedMotion(mb, true);
      }
    }
    if (hasLayerFlags && !header.type.isIntra() && block.kind != Macroblock.Kind.INTRA) {
      bits.flag(block.predictsResidual);
    }
    residual.write(mb, block.values(), block.kind == Macroblock.Kind.INTRA, withChroma);
  }

  private void writeVectors(int mb, Macroblock block, boolean inB) {
    int[] lists = IntStream.range(0, 2).filter(list -> block.indices[list] >= 0).toArray();
    bits.ue(inB ? Arrays.stream(lists).map(list -> 1 << list).sum() : 0);
    for (int i = 0; i < lists.length && hasLayerFlags; i++) {
      bits.flag(block.predictsMotion);
    }
    for (int list : block.predictsMotion ? new int[0] : lists) {
      if (header.listLength(list) == 2) {
        bits.flag(block.indices[list] == 0);
      } else if (header.listLength(list) > 2) {
        bits.ue(block.indices[list]);
      }
    }
    for (int list : lists) {
      int predicted =
          block.predictsMotion
              ? below.vectors[list][16 * mb]
              : predictor.predict(list, block.indices[list], 0, 4, 4, 0);
      int difference = Mv.subtract(block.vectors[list], predicted);
      bits.se(Mv.x(difference));
      bits.se(Mv.y(difference));
      map.fillReference(list, 16 * mb, 4, 4, block.indices[list]);
      map.fillVector(list, 16 * mb, 4, 4, block.vectors[list]);
    }
  }

  private void storeDerivedMotion(int mb, boolean direct) {
    if (!direct) {
      map.fillVector(0, 16 * mb, 4, 4, predictor.skipVector());
    }
    for (int list = 0; list < (direct ? 2 : 1); list++) {
      map.fillReference(list, 16 * mb, 4, 4, 0);
      if (direct && directMotion != null) {
        System.arraycopy(directMotion.vectors[list], 16 * mb, map.vectors[list], 16 * mb, 16);
        System.arraycopy(
            directMotion.referenceIndices[list], 4 * mb, map.referenceIndices[list], 4 * mb, 4);
      }
    }
  }
}
