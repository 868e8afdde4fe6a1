package org.refscope.codec.format.hevc.parse;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitReader;

/** Reads the prediction modes of an intra coding unit, or its plain samples. */
final class IntraParser {
  private static final int[] NAMED_CHROMA_MODES = {
    IntraMode.PLANAR, IntraMode.VERTICAL, IntraMode.HORIZONTAL, IntraMode.DC
  };

  /** The mode that keeps each direction in a 4:2:2 plane, whose samples are twice as wide. */
  private static final int[] MODES_422 = {
    0, 1, 2, 2, 2, 2, 3, 5, 7, 8, 10, 12, 13, 15, 17, 18, 19, 20, 21, 22, 23, 23, 24, 24, 25, 25,
    26, 27, 27, 28, 28, 29, 29, 30, 31
  };

  private final Cursor cursor;
  private final FrameFormat format;
  private final int[] likely = new int[3];

  IntraParser(Cursor cursor) {
    this.cursor = cursor;
    format = cursor.sps.format;
  }

  void parseModes(CodingUnit unit) {
    int parts = unit.partMode.count();
    int likelyFlags = 0;
    for (int part = 0; part < parts; part++) {
      likelyFlags |=
          cursor.noted(DataElements.LIKELY_MODE, cursor.cabac.decode(Contexts.PREV_INTRA_LUMA))
              << part;
    }
    for (int part = 0; part < parts; part++) {
      PredictionUnit partition = PredictionUnit.of(unit, part);
      partition.lumaMode = readLumaMode(partition, ((likelyFlags >> part) & 1) != 0);
      cursor.map.add(partition);
    }
    PredictionUnit first = cursor.map.partition(unit.firstPartition);
    for (int part = 0; part < parts && cursor.sps.hasChroma(); part++) {
      PredictionUnit partition = cursor.map.partition(unit.firstPartition + part);
      if (part == 0 || format.chroma() == Chroma.YUV444) {
        readChromaMode(partition);
      } else {
        partition.chromaMode = first.chromaMode;
        partition.chromaFollowsLuma = first.chromaFollowsLuma;
      }
    }
  }

  void parsePcm(CodingUnit unit, int log2Size) {
    cursor.map.add(PredictionUnit.of(unit, 0));
    BitReader bits = cursor.cabac.suspend();
    int startBits = bits.positionBits();
    bits.alignToByte();
    for (int plane = 0; plane < format.chroma().planeCount(); plane++) {
      Area area = format.inPlane(plane, unit.area());
      int codedBits = plane == 0 ? cursor.sps.pcm.lumaBits() : cursor.sps.pcm.chromaBits();
      for (int y = area.y(); y < area.bottom(); y += area.width()) {
        TransformBlock block =
            new TransformBlock(
                plane,
                area.x(),
                y,
                log2Size - format.chroma().shiftX(plane),
                cursor.map.levelCount());
        block.coding = TransformBlock.Coding.PCM;
        for (int place = 0; place < block.width * block.height; place++) {
          cursor.map.addLevel(place, bits.bits(codedBits) << (format.bits(plane) - codedBits));
        }
        cursor.map.add(block);
      }
    }
    bits.requireInside("pcm_sample");
    if (cursor.trace != null) {
      cursor.trace.notePcm(startBits, bits.positionBits());
    }
    cursor.cabac.restart();
    cursor.noted(Element.DECODER_START, 0);
  }

  private int readLumaMode(PredictionUnit partition, boolean isLikely) {
    int left = modeAt(partition.x - 1, partition.y);
    // The row above the coding tree is not consulted, which spares decoders a line of memory.
    int above =
        partition.y % cursor.map.treeSize() == 0
            ? IntraMode.DC
            : modeAt(partition.x, partition.y - 1);
    listLikelyModes(left, above);
    int choice = isLikely ? cursor.bypassUnary(0, 2) : cursor.cabac.bypassBits(5);
    cursor.noted(isLikely ? DataElements.LIKELY_INDEX : DataElements.OTHER_MODE, choice);
    int mode = isLikely ? likely[choice] : skipLikelyModes(choice);
    Derivation trace = cursor.derivationOf(partition);
    if (trace != null) {
      String source = "luma intra prediction mode, 8.4.2";
      trace.add(
          source,
          "The left neighbour counts as "
              + IntraMode.describe(left)
              + " and the one above as "
              + IntraMode.describe(above)
              + ", so the likely modes are "
              + Arrays.stream(likely)
                  .mapToObj(IntraMode::describe)
                  .collect(Collectors.joining(", "))
              + ".");
      trace.add(
          source,
          "Luma is predicted in "
              + IntraMode.describe(mode)
              + " mode: "
              + (isLikely ? "likely mode " + choice : "number " + choice + " of the other 32")
              + ".");
    }
    return mode;
  }

  private int modeAt(int x, int y) {
    PredictionUnit neighbour = cursor.available(x, y);
    return neighbour == null ? IntraMode.DC : neighbour.lumaMode;
  }

  private void listLikelyModes(int left, int above) {
    if (left != above) {
      int unlessPlanar = left + above == IntraMode.DC ? IntraMode.VERTICAL : IntraMode.DC;
      setLikely(
          left,
          above,
          left == IntraMode.PLANAR || above == IntraMode.PLANAR ? unlessPlanar : IntraMode.PLANAR);
    } else if (left <= IntraMode.DC) {
      setLikely(IntraMode.PLANAR, IntraMode.DC, IntraMode.VERTICAL);
    } else {
      setLikely(left, 2 + (left + 29) % 32, 2 + (left - 1) % 32);
    }
  }

  private void setLikely(int first, int second, int third) {
    likely[0] = first;
    likely[1] = second;
    likely[2] = third;
  }

  /** The mode with that number among those that are not likely. */
  private int skipLikelyModes(int number) {
    int mode = number;
    for (long taken = (1L << likely[0]) | (1L << likely[1]) | (1L << likely[2]);
        taken != 0;
        taken &= taken - 1) {
      mode += mode >= Long.numberOfTrailingZeros(taken) ? 1 : 0;
    }
    return mode;
  }

  private void readChromaMode(PredictionUnit partition) {
    int mode = partition.lumaMode;
    partition.chromaFollowsLuma = !cursor.flag(Contexts.CHROMA_MODE);
    int code = partition.chromaFollowsLuma ? NAMED_CHROMA_MODES.length : cursor.cabac.bypassBits(2);
    cursor.noted(DataElements.CHROMA_MODE, code);
    if (!partition.chromaFollowsLuma) {
      int named = NAMED_CHROMA_MODES[code];
      mode = named == mode ? IntraMode.LAST : named;
    }
    partition.chromaMode = format.chroma() == Chroma.YUV422 ? MODES_422[mode] : mode;
  }
}
