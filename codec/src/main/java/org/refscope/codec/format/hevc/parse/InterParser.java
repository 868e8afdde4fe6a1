package org.refscope.codec.format.hevc.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.trace.Element;

/** Reads the prediction units of an inter coding unit, and derives their motion. */
final class InterParser {
  private final Cursor cursor;
  private final MergeCandidates merge;
  private final VectorPredictor predictor;

  InterParser(Cursor cursor, @Nullable MotionField collocated) {
    this.cursor = cursor;
    TemporalPredictor temporal = new TemporalPredictor(cursor, collocated);
    merge = new MergeCandidates(cursor, temporal);
    predictor = new VectorPredictor(cursor, temporal);
  }

  void parse(CodingUnit unit, int depth) {
    for (int part = 0; part < unit.partMode.count(); part++) {
      PredictionUnit partition = PredictionUnit.of(unit, part);
      partition.merged = unit.skipped || cursor.flag(DataElements.MERGE, Contexts.MERGE_FLAG);
      partition.motion =
          partition.merged
              ? merge.choose(partition, part, readMergeIndex())
              : readMotion(partition, depth);
      cursor.map.add(partition);
    }
  }

  private int readMergeIndex() {
    int last = cursor.slice.tools.mergeCandidates - 1;
    if (last <= 0) {
      return 0;
    }
    return cursor.noted(
        DataElements.MERGE_INDEX,
        cursor.flag(Contexts.MERGE_INDEX) ? cursor.bypassUnary(1, last) : 0);
  }

  private Motion readMotion(PredictionUnit partition, int depth) {
    boolean mayBeBi = cursor.slice.isBi() && partition.mayUseBothLists();
    boolean bi = mayBeBi && cursor.flag(Contexts.INTER_DIRECTION + depth);
    boolean onlyList1 = !bi && cursor.slice.isBi() && cursor.flag(Contexts.INTER_DIRECTION + 4);
    if (cursor.slice.isBi()) {
      cursor.noted(DataElements.DIRECTION, (bi ? 2 : 0) + (onlyList1 ? 1 : 0));
    }
    int index0 = onlyList1 ? -1 : readIndex(0);
    int mv0 = onlyList1 ? 0 : readVector(partition, 0, index0, true);
    int index1 = bi || onlyList1 ? readIndex(1) : -1;
    int mv1 =
        index1 < 0 ? 0 : readVector(partition, 1, index1, !(bi && cursor.slice.tools.mvdL1Zero));
    return new Motion(index0, mv0, index1, mv1);
  }

  private int readIndex(int list) {
    int last = cursor.slice.length(list) - 1;
    Element element = list == 0 ? DataElements.INDEX_L0 : DataElements.INDEX_L1;
    return last == 0 ? 0 : cursor.noted(element, readIndexUpTo(last));
  }

  private int readIndexUpTo(int last) {
    for (int index = 0; index < 2; index++) {
      if (index == last || !cursor.flag(Contexts.REFERENCE_INDEX + index)) {
        return index;
      }
    }
    return cursor.bypassUnary(2, last);
  }

  private int readVector(PredictionUnit partition, int list, int index, boolean hasDifference) {
    int difference =
        hasDifference
            ? cursor.noted(list == 0 ? DataElements.MVD_L0 : DataElements.MVD_L1, readDifference())
            : 0;
    int choice = cursor.cabac.decode(Contexts.MVP_FLAG);
    cursor.noted(list == 0 ? DataElements.PREDICTOR_L0 : DataElements.PREDICTOR_L1, choice);
    return predictor.derive(partition, list, index, choice, difference);
  }

  private int readDifference() {
    int x = cursor.cabac.decode(Contexts.MVD_ABOVE_0);
    int y = cursor.cabac.decode(Contexts.MVD_ABOVE_0);
    x += x == 0 ? 0 : cursor.cabac.decode(Contexts.MVD_ABOVE_1);
    y += y == 0 ? 0 : cursor.cabac.decode(Contexts.MVD_ABOVE_1);
    return Mv.of(finishComponent(x), finishComponent(y));
  }

  private int finishComponent(int upToTwo) {
    int size = upToTwo == 2 ? 2 + cursor.cabac.bypassExpGolomb("abs_mvd_minus2", 1) : upToTwo;
    return size != 0 && cursor.cabac.bypass() != 0 ? -size : size;
  }
}
