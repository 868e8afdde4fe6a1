package org.refscope.codec.format.h264.parse;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Slice data in Exp-Golomb codes and CAVLC. */
final class CavlcReader implements ElementReader {
  private static final int NO_RUN = -1;

  private final SliceData data;
  private final BitReader bits;
  private final Cursor cursor;
  private final EntropyContext context;
  private final SliceHeader header;
  private final CavlcResidual residual;
  private final Consumer<String> complaints;
  private int skipRun = NO_RUN;
  private boolean complained;

  CavlcReader(SliceData data, Cursor cursor, EntropyContext context, Consumer<String> complaints) {
    this.data = data;
    this.cursor = cursor;
    this.context = context;
    this.complaints = complaints;
    bits = data.modes();
    header = cursor.slice.header;
    residual = new CavlcResidual(cursor, context);
  }

  @Override
  public int positionBits() {
    return bits.positionBits()
        + (header.partitioned
            ? positionOf(data.intraResidual()) + positionOf(data.interResidual())
            : 0);
  }

  @Override
  public boolean skipped() {
    if (skipRun == NO_RUN) {
      skipRun =
          cursor.noted(DataElements.SKIP_RUN, bits.ue("mb_skip_run", cursor.map.types.length));
    }
    return skipRun-- > 0;
  }

  @Override
  public boolean fieldPair() {
    return flag(DataElements.FIELD_FLAG);
  }

  @Override
  public boolean layerFlag(String element, int contextIndex) {
    return cursor.notedLayerFlag(element, bits.flag(element));
  }

  @Override
  public boolean hasMore() {
    if (bits.isPastStopBit()) {
      throw new StreamException("the data end inside macroblock_layer");
    }
    return skipRun > 0 || bits.hasMoreData();
  }

  @Override
  public int mbType() {
    return ue(DataElements.MB_TYPE, SliceType.I_PCM + header.type.firstIntraMbType());
  }

  @Override
  public int subMbType() {
    return ue(DataElements.SUB_MB_TYPE, header.type == SliceType.B ? 12 : 3);
  }

  @Override
  public boolean transform8x8() {
    return flag(DataElements.TRANSFORM_8X8);
  }

  @Override
  public int intraMode() {
    return flag(DataElements.PREDICTED_MODE)
        ? PREDICTED_MODE
        : cursor.noted(DataElements.OTHER_MODE, bits.bits("rem_intra_pred_mode", 3));
  }

  @Override
  public int chromaMode() {
    return ue(DataElements.CHROMA_MODE, 3);
  }

  @Override
  public int referenceIndex(int list, int position, int max) {
    Element element = list == 0 ? DataElements.INDEX_L0 : DataElements.INDEX_L1;
    return max == 1 ? cursor.noted(element, 1 - bits.bits(element.name(), 1)) : ue(element, max);
  }

  @Override
  public int vectorDifference(int list, int position, int width, int height) {
    String element = list == 0 ? "mvd_l0" : "mvd_l1";
    int x = bits.se(element, Short.MIN_VALUE, Short.MAX_VALUE);
    cursor.noted(list == 0 ? DataElements.MVD_L0_X : DataElements.MVD_L1_X, x);
    int y = bits.se(element, Short.MIN_VALUE, Short.MAX_VALUE);
    cursor.noted(list == 0 ? DataElements.MVD_L0_Y : DataElements.MVD_L1_Y, y);
    return Mv.of(x, y);
  }

  @Override
  public int codedBlockPattern(boolean intra) {
    return cursor.noted(DataElements.PATTERN, readPattern(intra));
  }

  private int readPattern(boolean intra) {
    byte[] patterns = CavlcTables.patterns(header.sps.hasSubsampledChroma(), intra);
    if (!header.layer.splitsCoefficients() || !header.layer.hasReference()) {
      return patterns[bits.ue("coded_block_pattern", patterns.length - 1)];
    }
    // G.9.1: the shortest code repeats a neighbour's pattern.
    int code = bits.ue("coded_block_pattern", patterns.length);
    if (code > 0) {
      return patterns[code - 1];
    }
    int neighbour = cursor.left >= 0 ? cursor.left : cursor.above;
    return neighbour < 0 || MbType.is(cursor.typeOf(neighbour), MbType.PCM)
        ? 0
        : context.codedBlockPatterns[neighbour];
  }

  @Override
  public int qpDelta(boolean previousWasNonZero) {
    return cursor.noted(DataElements.QP_DELTA, bits.se("mb_qp_delta"));
  }

  @Override
  public BitReader beginPcm() {
    // The samples are of category 3 (7.3.5).
    BitReader source = data.intraResidual();
    if (source == null) {
      throw new StreamException("pcm_sample is in data partition B, which is missing");
    }
    return source;
  }

  @Override
  public void endPcm() {}

  @Override
  public int residual(ResidualBlock kind, int plane, int position, int base) {
    boolean intra = MbType.is(cursor.map.types[cursor.mb], MbType.INTRA);
    BitReader source = intra ? data.intraResidual() : data.interResidual();
    if (source != null) {
      return residual.read(source, kind, plane, position, base);
    }
    if (!complained) {
      complained = true;
      complaints.accept(
          "data partition "
              + (intra ? "B" : "C")
              + " of slice "
              + cursor.slice.number
              + " is missing, so its residual is taken as zero");
    }
    return 0;
  }

  private boolean flag(Element element) {
    return cursor.noted(element, bits.flag(element.name()));
  }

  private int ue(Element element, int max) {
    return cursor.noted(element, bits.ue(element.name(), max));
  }

  private static int positionOf(@Nullable BitReader partition) {
    return partition == null ? 0 : partition.positionBits();
  }
}
