package org.refscope.codec.format.hevc.decode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.format.hevc.parse.Segment;
import org.refscope.codec.format.hevc.reference.ListBuilder;
import org.refscope.codec.format.hevc.reference.ReferenceSets;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.format.hevc.syntax.SliceHeader;
import org.refscope.codec.format.hevc.syntax.SliceTools;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.ListDerivation;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.model.Weights;

/** Reads a picture's slice headers again, and tells what each slice predicts from. */
public final class HevcLists {
  private static final String CONSTRUCTION = "list construction, 8.3.4";

  private final Picture picture;
  private final ReferenceSets sets;
  private final SliceHeader slice;

  private HevcLists(Picture picture, SliceHeader slice) {
    this.picture = picture;
    this.slice = slice;
    sets = HevcState.of(picture).sets();
  }

  public static List<SliceDerivation> of(Picture picture, CodedPictures stream) {
    List<SliceDerivation> slices = new ArrayList<>();
    for (Segment segment : Segment.allIn(HevcState.units(picture, stream), HevcState.of(picture))) {
      if (!segment.header().dependent) {
        slices.add(new HevcLists(picture, segment.header().slice).derive(slices.size()));
      }
    }
    return slices;
  }

  private SliceDerivation derive(int number) {
    if (slice.type == PictureType.I) {
      return SliceDerivation.intra(number, slice.type.name());
    }
    List<ListDerivation> lists =
        IntStream.range(0, slice.type == PictureType.B ? 2 : 1).mapToObj(this::trace).toList();
    List<Remark> notes = new ArrayList<>();
    if (slice.pps.currentPictureIsReference) {
      notes.add(
          new Remark(
              "",
              "The picture follows its sets in its own lists. An unmodified L0 that is too short to reach it ends with it instead.",
              "pps_curr_pic_ref_enabled_flag"));
    }
    SliceTools tools = slice.tools;
    if (tools == null) {
      notes.add(
          new Remark(
              "",
              "Its weights and co-located picture are not read, because it uses "
                  + slice.pps.unsupportedTool().orElseThrow()
                  + ".",
              ""));
      return new SliceDerivation(number, slice.type.name(), lists, List.of(), null, null, notes);
    }
    return new SliceDerivation(
        number,
        slice.type.name(),
        lists,
        List.of(),
        weights(tools, lists),
        colocated(tools, lists),
        notes);
  }

  private ListDerivation trace(int list) {
    List<ListDerivation.Entry> initial = entriesOf(ListBuilder.initial(sets, slice, list));
    List<ListDerivation.Entry> result = entriesOf(ListBuilder.members(sets, slice, list));
    List<ListDerivation.Modification> steps = new ArrayList<>();
    for (int choice : slice.lists.get(list).entries()) {
      int index = steps.size();
      steps.add(
          new ListDerivation.Modification(
              "list_entry_l" + list + "[" + index + "] = " + choice,
              "entry " + choice + " of the initial list",
              result.get(index),
              index,
              CONSTRUCTION));
    }
    String order =
        (list == 0
                ? "RefPicSetStCurrBefore comes first, then RefPicSetStCurrAfter"
                : "RefPicSetStCurrAfter comes first, then RefPicSetStCurrBefore")
            + ", then RefPicSetLtCurr."
            + (initial.stream().distinct().count() < initial.size()
                ? " They repeat until the list is full."
                : "");
    return new ListDerivation(
        new Remark("", order, "RefPicListTemp" + list + ", 8.3.4"),
        initial,
        steps,
        "num_ref_idx_l" + list + "_active_minus1 = " + (result.size() - 1),
        result);
  }

  private List<ListDerivation.Entry> entriesOf(int[] members) {
    BufferState buffer = requireNonNull(picture.marking()).after();
    List<ListDerivation.Entry> entries = new ArrayList<>();
    for (int member : members) {
      boolean current = member == ListBuilder.CURRENT;
      Reference found = ListBuilder.find(buffer, current ? picture.number() : sets.picture(member));
      entries.add(
          new ListDerivation.Entry(
              found, found == null && !current ? "POC " + sets.poc(member) : ""));
    }
    return entries;
  }

  private Weights weights(SliceTools tools, List<ListDerivation> lists) {
    boolean bi = slice.type == PictureType.B;
    String flag = bi ? "weighted_bipred_flag" : "weighted_pred_flag";
    String source = "weighted sample prediction";
    if (!(bi ? slice.pps.weightedBipred : slice.pps.weightedPred)) {
      return Weights.unweighted(
          new Remark(
              "",
              "None: " + flag + " is 0." + (bi ? " Two predictions are averaged." : ""),
              source));
    }
    List<Weights.Explicit> entries = tools.weights.describe(lists, slice.pps.sps.hasChroma());
    return new Weights(new Remark("", "Explicit: " + flag + " is 1.", source), entries, List.of());
  }

  private static SliceDerivation.Colocated colocated(SliceTools tools, List<ListDerivation> lists) {
    String source = "temporal motion vector prediction";
    if (tools.collocatedIndex < 0) {
      return new SliceDerivation.Colocated(
          null, new Remark("", "slice_temporal_mvp_enabled_flag is 0.", source));
    }
    String why =
        "It is L"
            + tools.collocatedList
            + "["
            + tools.collocatedIndex
            + "]: collocated_from_l0_flag is "
            + (1 - tools.collocatedList)
            + " and collocated_ref_idx is "
            + tools.collocatedIndex
            + ". Its vectors give the temporal candidates.";
    return new SliceDerivation.Colocated(
        lists.get(tools.collocatedList).result().get(tools.collocatedIndex),
        new Remark("", why, source));
  }
}
