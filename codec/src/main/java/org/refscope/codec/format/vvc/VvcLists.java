package org.refscope.codec.format.vvc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.format.vvc.scan.References;
import org.refscope.codec.format.vvc.scan.VvcState;
import org.refscope.codec.format.vvc.syntax.CodedList;
import org.refscope.codec.format.vvc.syntax.Collocated;
import org.refscope.codec.format.vvc.syntax.HeaderReader;
import org.refscope.codec.format.vvc.syntax.ListEntry;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.format.vvc.syntax.Pps;
import org.refscope.codec.format.vvc.syntax.PpsFlag;
import org.refscope.codec.format.vvc.syntax.SliceHeader;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.ListDerivation;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Mention;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.model.Weights;
import org.refscope.codec.model.Words;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** Reads a picture's slice headers again, and tells what each slice predicts from. */
public final class VvcLists {
  private final References references;
  private final SliceHeader slice;

  private VvcLists(References references, SliceHeader slice) {
    this.references = references;
    this.slice = slice;
  }

  public static List<SliceDerivation> of(Picture picture, CodedPictures stream) {
    Pps pps = VvcState.of(picture).traits().pps();
    MarkingStep step = requireNonNull(picture.marking());
    References references =
        new References(picture.number(), step.poc(), pps.sps, step.after().entries());
    HeaderReader headers = new HeaderReader(id -> pps);
    List<SliceDerivation> slices = new ArrayList<>();
    for (NalUnit unit : VvcState.units(picture, stream)) {
      read(headers, unit)
          .ifPresent(slice -> slices.add(new VvcLists(references, slice).derive(slices.size())));
    }
    return slices;
  }

  /** Empty too if the header cannot be read; the scanner has reported that, and not counted it. */
  private static Optional<SliceHeader> read(HeaderReader headers, NalUnit unit) {
    try {
      if (NalType.of(unit) == NalType.PICTURE_HEADER) {
        headers.readPictureHeader(unit);
      }
      return NalType.isSlice(NalType.of(unit))
          ? Optional.of(headers.readSlice(unit))
          : Optional.empty();
    } catch (StreamException broken) {
      return Optional.empty();
    }
  }

  private SliceDerivation derive(int number) {
    List<ListDerivation> lists =
        IntStream.range(0, slice.listCount()).mapToObj(this::trace).toList();
    List<Remark> notes =
        IntStream.range(0, 2).boxed().flatMap(list -> inactive(list).stream()).toList();
    boolean intra = lists.isEmpty();
    return new SliceDerivation(
        number,
        slice.type.name(),
        lists,
        List.of(),
        intra ? null : weights(lists),
        intra ? null : colocated(lists),
        notes);
  }

  private ListDerivation trace(int list) {
    CodedList coded = slice.lists.get(list);
    List<ListDerivation.Entry> entries = coded.entries().stream().map(this::entryOf).toList();
    String header =
        slice.picture.pps.has(PpsFlag.RPL_INFO_IN_PH) ? "The picture header" : "The slice header";
    String origin =
        header
            + (coded.spsIndex() == CodedList.IN_HEADER
                ? " spells it out"
                : " chooses structure " + coded.spsIndex() + " of the sequence parameter set");
    String names = coded.entries().stream().map(VvcLists::nameOf).collect(Collectors.joining(", "));
    int active = slice.activeCount(list);
    return new ListDerivation(
        new Remark("", origin + ", by order count: " + names + ".", "ref_pic_list_struct"),
        entries,
        List.of(),
        sourceOfLength(list),
        entries.subList(0, active),
        true);
  }

  /** The element that sets how many of a list's entries are active. */
  private String sourceOfLength(int list) {
    int entries = slice.lists.get(list).size();
    int active = slice.activeCount(list);
    if (slice.overridesActive && entries > 1) {
      return "sh_num_ref_idx_active_minus1[" + list + "] = " + (active - 1);
    }
    return active == entries
        ? "num_ref_entries = " + active
        : "pps_num_ref_idx_default_active_minus1[" + list + "] = " + (active - 1);
  }

  /** How an entry names its picture. */
  private static String nameOf(ListEntry entry) {
    return switch (entry.kind()) {
      case SHORT_TERM -> Math.abs(entry.value()) + (entry.value() < 0 ? " back" : " ahead");
      case LONG_TERM ->
          "long-term low bits "
              + entry.value()
              + (entry.namesLowBitsOnly()
                  ? ""
                  : " from " + Words.counted(entry.msbCycles(), "cycle") + " back");
      case INTER_LAYER -> "a picture of another layer";
    };
  }

  private ListDerivation.Entry entryOf(ListEntry entry) {
    return new ListDerivation.Entry(
        references.find(entry),
        entry.kind() == ListEntry.Kind.INTER_LAYER
            ? "another layer"
            : "POC " + references.pocOf(entry));
  }

  private Optional<Remark> inactive(int list) {
    List<String> kept =
        slice.lists.get(list).entries().stream()
            .skip(slice.activeCount(list))
            .map(this::entryOf)
            .map(VvcLists::mention)
            .toList();
    return kept.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Remark(
                "",
                "L"
                    + list
                    + " keeps "
                    + Words.listed(kept)
                    + " in the buffer for later pictures, with no place that this slice's blocks can use.",
                "inactive entries"));
  }

  private static String mention(ListDerivation.Entry entry) {
    Reference reference = entry.reference();
    if (reference == null) {
      return entry.address() + " (missing)";
    }
    return reference.exists() ? Mention.of(reference.picture()) : entry.address() + " (generated)";
  }

  private Weights weights(List<ListDerivation> lists) {
    boolean bi = slice.type == PictureType.B;
    String flag = bi ? "pps_weighted_bipred_flag" : "pps_weighted_pred_flag";
    String source = "weighted sample prediction";
    return slice.weighted
        ? new Weights(
            new Remark("", "Explicit: " + flag + " is 1.", source),
            slice.weights.describe(lists, slice.picture.pps.sps.hasChroma()),
            List.of())
        : Weights.unweighted(new Remark("", "None for the slice: " + flag + " is 0.", source));
  }

  private SliceDerivation.Colocated colocated(List<ListDerivation> lists) {
    String source = "temporal motion vector prediction";
    Collocated chosen = slice.collocated;
    if (chosen == null) {
      return new SliceDerivation.Colocated(
          null, new Remark("", "ph_temporal_mvp_enabled_flag is 0.", source));
    }
    String why =
        "It is L"
            + chosen.list()
            + "["
            + chosen.index()
            + "]. Its vectors give the temporal candidates.";
    return new SliceDerivation.Colocated(
        lists.get(chosen.list()).result().get(chosen.index()), new Remark("", why, source));
  }
}
