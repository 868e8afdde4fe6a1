package org.refscope.codec.format.vvc.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.refscope.codec.format.vvc.syntax.ApsName;
import org.refscope.codec.format.vvc.syntax.NalHeader;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.format.vvc.syntax.ParameterSets;
import org.refscope.codec.format.vvc.syntax.PictureHeader;
import org.refscope.codec.format.vvc.syntax.PpsFlag;
import org.refscope.codec.format.vvc.syntax.SeiMessages;
import org.refscope.codec.format.vvc.syntax.SliceHeader;
import org.refscope.codec.format.vvc.syntax.Sps;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.support.bits.NalUnit;

/** Gathers what the units of one picture say, until the next picture starts. */
final class PictureUnit {
  final SliceHeader first;
  final PictureHeader header;
  final boolean followsEndOfSequence;
  final SeiMessages.Showing showing;
  final List<SliceHeader> slices = new ArrayList<>();

  /** The adaptation sets that its headers name, as they stood then. */
  final Map<ApsName, NalUnit> adaptationSets = new LinkedHashMap<>();

  final Set<ApsName> missingSets = new LinkedHashSet<>();

  private final SortedSet<Integer> layerIds = new TreeSet<>();

  PictureUnit(SliceHeader first, SeiMessages.Showing showing, boolean followsEndOfSequence) {
    this.first = first;
    this.showing = showing;
    this.followsEndOfSequence = followsEndOfSequence;
    header = first.picture;
    layerIds.add(first.nal.layerId());
  }

  void add(SliceHeader slice, ParameterSets sets) {
    slices.add(slice);
    for (ApsName name : slice.adaptationSets) {
      NalUnit aps = sets.aps(name);
      if (aps == null) {
        missingSets.add(name);
      } else {
        adaptationSets.putIfAbsent(name, aps);
      }
    }
  }

  void addLayer(int layerId) {
    layerIds.add(layerId);
  }

  Sps sps() {
    return header.pps.sps;
  }

  PictureType type() {
    return slices.stream().map(slice -> slice.type).max(Comparator.naturalOrder()).orElseThrow();
  }

  /** The types of its slices, once each. Subpictures may differ in type. */
  List<Integer> nalTypes() {
    return slices.stream().map(slice -> slice.nal.type()).distinct().toList();
  }

  /** The type that the picture counts as. A mixed one is a leading or a trailing picture. */
  int nalType() {
    List<Integer> types = nalTypes();
    if (types.size() == 1 && !header.pps.has(PpsFlag.MIXED_NALU_TYPES_IN_PIC)) {
      return first.nal.type();
    }
    return List.of(NalType.RASL, NalType.RADL).containsAll(types)
        ? Collections.max(types)
        : NalType.TRAIL;
  }

  boolean isIrap() {
    return NalType.isIdr(nalType()) || nalType() == NalType.CRA;
  }

  /** Whether later order counts are coded relative to its own. */
  boolean anchorsOrderCount() {
    return nal().anchorsOrderCount() && !header.nonReference;
  }

  NalHeader nal() {
    return new NalHeader(nalType(), first.nal.layerId(), first.nal.temporalId());
  }

  Layering layering() {
    List<Layering.Layer> layers =
        layerIds.size() == 1
            ? List.of()
            : layerIds.stream().map(id -> new Layering.Layer(id, 0)).toList();
    return new Layering(first.nal.temporalId(), layers, false, false);
  }
}
