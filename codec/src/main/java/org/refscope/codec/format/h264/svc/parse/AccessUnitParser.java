package org.refscope.codec.format.h264.svc.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.Derivation;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MotionSource;
import org.refscope.codec.format.h264.parse.PictureParser;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.h264.scan.ChosenLayers;
import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.format.h264.scan.LayerLimits;
import org.refscope.codec.format.h264.syntax.ExtensionHeader;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.WeightTable;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockEdge;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/**
 * Parses the layers of one picture from the lowest up. Damage costs the rest of a slice, whose
 * macroblocks then stay as the layers below have them.
 */
public final class AccessUnitParser {
  private final Picture picture;
  private final CodedPictures stream;
  private final MotionSource baseMotion;
  private final H264State state;
  private final ChosenLayers chosen;
  private final List<ParsedLayer> layers = new ArrayList<>();
  private IntFunction<@Nullable Derivation> derivations = id -> null;
  private IntFunction<@Nullable SyntaxTrace> traces = id -> null;
  private boolean complained;

  /** {@code baseMotion} gives the base layers of earlier pictures. */
  public AccessUnitParser(Picture picture, CodedPictures stream, MotionSource baseMotion) {
    this.picture = picture;
    this.stream = stream;
    this.baseMotion = baseMotion;
    state = H264State.of(picture);
    chosen = requireNonNull(state.layers());
  }

  /** Has the next parse note each syntax element of every layer. */
  public AccessUnitParser tracedBy(SyntaxTrace elements) {
    traces = id -> elements;
    return this;
  }

  public LayerStack parse() {
    MacroblockMap base = hasBaseLayer() ? parseBase() : null;
    List<NalUnit> units = H264State.units(picture, stream);
    for (int id : chosen.ids()) {
      if (id > 0) {
        parseLayer(id, units.stream().filter(unit -> ExtensionHeader.isOfLayer(unit, id)).toList());
      }
    }
    if (layers.isEmpty()) {
      throw new StreamException("no slice of picture " + picture.number() + " can be read");
    }
    return new LayerStack(picture, List.copyOf(layers), base);
  }

  /**
   * Parses the picture, and explains the block at a position layer by layer. {@code edges} finds
   * the deblocking strengths of a macroblock.
   */
  public BlockReport inspect(int x, int y, BiFunction<LayerStack, Area, List<BlockEdge>> edges) {
    int mb = y / 16 * state.sps().widthInMbs + x / 16;
    Map<Integer, Derivation> byLayer = new HashMap<>();
    chosen.ids().forEach(id -> byLayer.put(id, new Derivation(mb, x % 16 / 4, y % 16 / 4)));
    derivations = byLayer::get;
    Map<Integer, SyntaxTrace> listings = new HashMap<>();
    chosen.ids().forEach(id -> listings.put(id, SyntaxTrace.listing()));
    traces = listings::get;
    LayerStack stack = parse();
    BlockReport report = LayerReport.of(stack, byLayer, x, y);
    return report.with(
        new BlockReport.Coding(
            LayerReport.elements(stack, listings), edges.apply(stack, report.block())));
  }

  public boolean hasBaseLayer() {
    return chosen.governingId() == 0 || chosen.base() != null;
  }

  private @Nullable MacroblockMap parseBase() {
    PictureParser parser = new PictureParser(picture, stream, baseMotion).tracedBy(traces.apply(0));
    MacroblockMap map = parser.parse(derivations.apply(0)).plane(0);
    SliceHeader header = parser.firstHeader();
    if (map != null && header != null && chosen.ids().contains(0)) {
      layers.add(new ParsedLayer(header, map, false));
    }
    return map;
  }

  private void parseLayer(int id, List<NalUnit> units) {
    ParsedLayer below = layers.isEmpty() ? null : layers.get(layers.size() - 1);
    LayerMaps maps = null;
    boolean predictsLevels = false;
    int number = 0;
    complained = false;
    for (NalUnit unit : units) {
      BitReader bits = unit.payload();
      SliceHeader header = readHeader(unit, bits, maps == null ? null : maps.first, below);
      if (header != null) {
        maps = maps == null ? new LayerMaps(header, below) : maps;
        predictsLevels |= header.layer.predictsLevels;
        parseSlice(header, number++, bits, maps);
      }
    }
    if (maps == null) {
      return;
    }
    int uncovered = maps.inheritUncovered(predictsLevels);
    layers.add(new ParsedLayer(maps.first, maps.resolved, predictsLevels));
    // Only a quality layer may leave macroblocks out (G.8.1.3.1).
    if (uncovered > 0 && !maps.first.layer.refinesQuality() && !complained) {
      complain(
          id, uncovered + " of its " + maps.resolved.types.length + " macroblocks are in no slice");
    }
  }

  /** Null for a slice that the scanner has passed over, or has reported and not counted. */
  private @Nullable SliceHeader readHeader(
      NalUnit unit, BitReader bits, @Nullable SliceHeader first, @Nullable ParsedLayer below) {
    SliceHeader header;
    try {
      header = new SliceHeader(unit, bits, state::subsetPps);
    } catch (StreamException broken) {
      return null;
    }
    boolean belongs =
        header.redundantPicCnt == 0
            && LayerLimits.exclude(header, state.sps()).isEmpty()
            && (first == null || !header.isNumberedUnlike(first))
            && (!header.layer.hasReference()
                || (below != null && below.id() >= header.layer.referenceId));
    return belongs ? header : null;
  }

  private void parseSlice(SliceHeader header, int number, BitReader bits, LayerMaps maps) {
    int id = header.layer.id();
    try {
      Slice slice =
          header.layer.refinesQuality()
              ? withInheritedLists(header, number, maps)
              : withOwnLists(header, number, maps);
      new LayerSliceParser(slice, bits, maps, derivations.apply(id), traces.apply(id)).parse();
    } catch (StreamException broken) {
      complain(id, "slice " + number + " is damaged: " + broken.reason());
    }
  }

  private Slice withOwnLists(SliceHeader header, int number, LayerMaps maps) {
    // Only the highest dependency_id has decoded pictures to refer to (G.8.2).
    SliceLists lists =
        header.layer.id() == chosen.governingId()
            ? requireNonNull(picture.marking()).listsOf(number)
            : new SliceLists(
                number, emptyPlaces(header.listLength(0)), emptyPlaces(header.listLength(1)));
    if (header.listLength(0) != lists.list0().size()
        || header.listLength(1) != lists.list1().size()) {
      throw new StreamException("its parameter set changes inside the picture");
    }
    WeightTable weights = header.weights;
    if (header.layer.inheritsWeights) {
      weights = maps.sliceBelow(header.firstMbInSlice).weights;
      if (weights == null) {
        throw new StreamException(
            "base_pred_weight_table_flag is 1, but the layer below has no weights");
      }
    }
    return new Slice(header, number, lists, state.counts(), weights);
  }

  /** A quality layer's slice takes its lists and weights from the slice under it (G.7.4.3.4). */
  private Slice withInheritedLists(SliceHeader header, int number, LayerMaps maps) {
    Slice below = maps.sliceBelow(header.firstMbInSlice);
    if (below.header.type != header.type) {
      throw new StreamException(
          "its slice_type is " + header.type + ", over a slice of type " + below.header.type);
    }
    return new Slice(header, number, below.lists, below.counts, below.weights);
  }

  private static ReferenceList emptyPlaces(int length) {
    return new ReferenceList(
        BufferState.EMPTY, Collections.<@Nullable Reference>nCopies(length, null));
  }

  private void complain(int id, String message) {
    complained = true;
    stream.report(
        new Problem(
            picture.number(),
            picture.location().offsetBytes(),
            "in layer " + Layering.Layer.ofId(id).label() + ", " + message));
  }
}
