package org.refscope.codec.format.h264.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.ListModification;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.model.ListDerivation;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.Remark;

/** Builds a slice's lists again, and notes each step that {@link ListBuilder} takes. */
public final class ListTracer {
  private final SliceHeader slice;
  private final ListBuilder builder;

  /** {@code useBase} is use_ref_base_pic_flag. */
  public ListTracer(MarkingStep step, SliceHeader slice, boolean useBase) {
    this.slice = slice;
    builder =
        new ListBuilder(step.before(), slice, step.poc(), useBase, (rule, reportedByScanner) -> {});
  }

  public ListDerivation trace(int list) {
    List<ListDerivation.Modification> steps = new ArrayList<>();
    ReferenceList result =
        builder.build(
            list,
            (step, predicted, picNum, moved) ->
                steps.add(
                    new ListDerivation.Modification(
                        syntaxOf(step),
                        meaningOf(step, predicted, picNum),
                        entryOf(moved),
                        steps.size(),
                        "list modification, 8.2.4.3")));
    return new ListDerivation(
        orderOf(list),
        builder.initial(list).stream().map(this::entryOf).toList(),
        steps,
        "num_ref_idx_l" + list + "_active_minus1 = " + (result.size() - 1),
        IntStream.range(0, result.size()).mapToObj(index -> entryOf(result.get(index))).toList());
  }

  private ListDerivation.Entry entryOf(@Nullable Reference reference) {
    return reference == null
        ? ListDerivation.Entry.ABSENT
        : new ListDerivation.Entry(
            reference,
            (reference.isLongTerm() ? "LongTermPicNum " : "PicNum ")
                + PictureNumbers.of(reference, slice));
  }

  private Remark orderOf(int list) {
    boolean field = slice.structure.isField();
    String shortTerm =
        field
            ? "Short-term frames come first, by descending FrameNumWrap"
            : "Short-term frames come first, by descending PicNum";
    String clause = field ? "8.2.4.2.2" : "8.2.4.2.1";
    if (slice.type == SliceType.B) {
      shortTerm =
          (list == 0
                  ? "Earlier frames come first, then later ones"
                  : "Later frames come first, then earlier ones")
              + ", each nearest in POC first";
      clause = field ? "8.2.4.2.4" : "8.2.4.2.3";
    }
    return new Remark(
        "",
        shortTerm
            + "; long-term frames follow by index."
            + (field
                ? " Their fields alternate in parity, starting with a "
                    + slice.structure.label()
                    + " field."
                : "")
            + (list == 1 && builder.swapsList1()
                ? " That would equal L0, so the first two entries are swapped."
                : ""),
        "list initialisation, " + clause + (field ? " and 8.2.4.2.5" : ""));
  }

  private static String syntaxOf(ListModification step) {
    return "modification_of_pic_nums_idc = "
        + step.idc()
        + (step.namesLongTerm() ? ", long_term_pic_num = " : ", abs_diff_pic_num_minus1 = ")
        + step.value();
  }

  private String meaningOf(ListModification step, int predicted, int picNum) {
    if (step.namesLongTerm()) {
      return "LongTermPicNum " + picNum;
    }
    int difference = step.picNumDifference();
    return "PicNum "
        + predicted
        + (difference < 0 ? " - " : " + ")
        + Math.abs(difference)
        + " = "
        + picNum
        + (predicted + difference == picNum ? "" : " (modulo MaxPicNum " + slice.maxPicNum() + ")");
  }
}
