package org.refscope.codec.format.h264.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.ExtensionHeader;
import org.refscope.codec.format.h264.syntax.LayerHeader;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.h264.syntax.Prefix;
import org.refscope.codec.format.h264.syntax.RecoveryPoint;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.support.bits.NalUnit;

/** The slice headers of one access unit, up to the chosen SVC layer. */
final class LayerSlices {
  final Prefix basePrefix;
  final @Nullable RecoveryPoint recovery;
  final List<NalUnit> messages;

  /** The unit headers of all its layers, those above the chosen one included. */
  final Set<ExtensionHeader> extensions = new LinkedHashSet<>();

  private final NavigableMap<Integer, List<SliceHeader>> byLayer = new TreeMap<>();
  private final Set<Integer> startsInTopLayer = new HashSet<>();

  LayerSlices(LeadingUnits leading) {
    basePrefix = leading.prefix;
    recovery = leading.recovery;
    messages = List.copyOf(leading.messages);
  }

  /** Whether a slice belongs here: layers ascend within an access unit (G.7.4.1.2). */
  boolean accepts(SliceHeader slice) {
    SliceHeader top = top();
    int id = slice.layer.id();
    if (slice.redundantPicCnt > 0) {
      return has(0) && !slice.startsPictureAfter(of(0).get(0));
    }
    if (slice.layer.dependencyId() > top.layer.dependencyId()) {
      ExtensionHeader below = prefixOf(top).header();
      return !below.scalable() || below.temporalId() == slice.layer.prefix.header().temporalId();
    }
    return id >= top.layer.id()
        && !slice.isNumberedUnlike(top)
        && (id > top.layer.id() || !startsInTopLayer.contains(slice.firstMbInSlice));
  }

  void add(SliceHeader slice) {
    if (!has(slice.layer.id())) {
      startsInTopLayer.clear();
    }
    if (slice.redundantPicCnt == 0) {
      startsInTopLayer.add(slice.firstMbInSlice);
    }
    byLayer.computeIfAbsent(slice.layer.id(), id -> new ArrayList<>()).add(slice);
  }

  boolean has(int id) {
    return byLayer.containsKey(id);
  }

  List<SliceHeader> of(int id) {
    return byLayer.getOrDefault(id, List.of());
  }

  /** The first slice of the highest layer. */
  SliceHeader top() {
    return byLayer.lastEntry().getValue().get(0);
  }

  Prefix prefixOf(SliceHeader slice) {
    return slice.layer.id() == 0 ? basePrefix : slice.layer.prefix;
  }

  List<Pps> parameterSets() {
    return byLayer.values().stream()
        .flatMap(List::stream)
        .map(slice -> slice.pps)
        .distinct()
        .toList();
  }

  /** The DQIds of the highest layer and of those that it is predicted from, ascending (G.8.1.1). */
  List<Integer> neededIds() {
    Deque<Integer> ids = new ArrayDeque<>();
    int id = byLayer.lastKey();
    while (id != LayerHeader.NO_REFERENCE) {
      ids.addFirst(id);
      id = of(id).stream().mapToInt(slice -> slice.layer.referenceId).max().orElseThrow();
    }
    return List.copyOf(ids);
  }
}
