package org.refscope.codec.format.hevc.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.reference.ListBuilder;
import org.refscope.codec.format.hevc.reference.ReferenceSets;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.hevc.syntax.Pps;
import org.refscope.codec.format.hevc.syntax.SeiMessages;
import org.refscope.codec.format.hevc.syntax.SliceHeader;
import org.refscope.codec.format.hevc.syntax.SliceSegment;
import org.refscope.codec.format.hevc.syntax.SliceTools;
import org.refscope.codec.format.hevc.syntax.TimingMessages;
import org.refscope.codec.format.nal.PictureBytes;
import org.refscope.codec.format.nal.PictureTiming;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Delivery;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.NalUnit;

/** Gathers what the units of one picture say, until the next picture starts. */
final class AccessUnit {
  final SliceSegment first;
  final boolean followsEndOfSequence;
  final boolean hasRecoveryPoint;
  final int picStruct;

  private final List<SliceHeader> slices = new ArrayList<>();
  private final SortedSet<Integer> layerIds = new TreeSet<>(Set.of(0));
  private final @Nullable PictureTiming timing;
  private SliceSegment last;

  /** {@code messages} are the units of supplemental information that lead the picture. */
  AccessUnit(SliceSegment first, List<NalUnit> messages, boolean followsEndOfSequence) {
    this.first = first;
    this.followsEndOfSequence = followsEndOfSequence;
    hasRecoveryPoint = messages.stream().anyMatch(SeiMessages::hasRecoveryPoint);
    picStruct =
        messages.stream()
            .flatMap(sei -> SeiMessages.picStruct(sei, first.slice.pps.sps).stream())
            .findFirst()
            .orElse(0);
    timing = TimingMessages.find(messages, first.slice.pps.sps).orElse(null);
    last = first;
    slices.add(first.slice);
  }

  void add(SliceSegment segment) {
    last = segment;
    if (!segment.dependent) {
      slices.add(segment.slice);
    }
  }

  void addLayer(int layerId) {
    layerIds.add(layerId);
  }

  boolean modifiesLists() {
    return slices.stream()
        .flatMap(slice -> slice.lists.stream())
        .anyMatch(list -> !list.entries().isEmpty());
  }

  @Nullable Delivery delivery(PictureBytes bytes) {
    return timing == null ? null : timing.delivery(bytes);
  }

  SliceSegment last() {
    return last;
  }

  List<SliceHeader> slices() {
    return slices;
  }

  List<Pps> parameterSets() {
    return slices.stream().map(slice -> slice.pps).distinct().toList();
  }

  PictureType type() {
    return slices.stream().map(slice -> slice.type).max(Comparator.naturalOrder()).orElseThrow();
  }

  /** False if its type says that no picture of any sub-layer predicts from it. */
  boolean isReference() {
    return !NalType.isSubLayerNonReference(first.nal.type())
        || first.nal.temporalId() < first.slice.pps.sps.subLayers - 1;
  }

  Layering layering() {
    List<Layering.Layer> layers =
        layerIds.size() == 1
            ? List.of()
            : layerIds.stream().map(id -> new Layering.Layer(id, 0)).toList();
    return new Layering(first.nal.temporalId(), layers, false, false);
  }

  Cadence cadence() {
    return switch (picStruct) {
      case 3 -> Cadence.of(Structure.TOP, 2);
      case 4 -> Cadence.of(Structure.BOTTOM, 2);
      case 5, 6 -> Cadence.of(Structure.FRAME, 3);
      case 7 -> Cadence.of(Structure.FRAME, 4);
      case 8 -> Cadence.of(Structure.FRAME, 6);
      default -> Cadence.PROGRESSIVE;
    };
  }

  /** The field that the picture is, in a stream that codes each field as a picture. */
  Structure field() {
    return switch (picStruct) {
      case 1, 9, 11 -> Structure.TOP;
      case 2, 10, 12 -> Structure.BOTTOM;
      default -> Structure.FRAME;
    };
  }

  /** The picture that lends it vectors, which is the same for all slices; or none. */
  int collocatedPicture(ReferenceSets sets) {
    for (SliceHeader slice : slices) {
      SliceTools tools = slice.tools;
      if (tools != null && tools.collocatedIndex >= 0) {
        return sets.picture(
            ListBuilder.members(sets, slice, tools.collocatedList)[tools.collocatedIndex]);
      }
    }
    return ReferenceSets.MISSING;
  }
}
