package org.refscope.codec.format.h264.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.reference.OrderCounts;
import org.refscope.codec.format.h264.scan.ChosenLayers;
import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** Parses all slices of one picture. Damage costs the rest of a slice, never the picture. */
public final class PictureParser {
  private final Picture picture;
  private final CodedPictures stream;
  private final MotionSource source;
  private final H264State state;
  private final MarkingStep marking;
  private final OrderCounts counts;
  private final List<NalUnit> units;
  private final List<MacroblockMap> planes = new ArrayList<>();
  private final List<EntropyContext> contexts = new ArrayList<>();
  private @Nullable Derivation derivation;
  private @Nullable SyntaxTrace trace;
  private @Nullable SliceHeader firstHeader;
  private boolean complained;

  public PictureParser(Picture picture, CodedPictures stream, MotionSource source) {

    this.picture = picture;
    this.stream = stream;
    this.source = source;
    state = H264State.of(picture);
    // Under a higher dependency_id, the base layer has lists and counts of its own.
    ChosenLayers layers = state.layers();
    ChosenLayers.Base own = layers == null || layers.governingId() == 0 ? null : layers.base();
    marking = own == null ? requireNonNull(picture.marking()) : own.marking();
    counts = own == null ? state.counts() : own.counts();
    units = H264State.units(picture, stream);
  }

  public ParsedPicture parse() {

    int sliceNumber = 0;
    for (NalUnit unit : units) {
      if (NalType.hasSliceHeader(NalType.of(unit))) {
        sliceNumber += parseSlice(unit, sliceNumber) ? 1 : 0;
      }
    }
    int lost = planes.stream().mapToInt(MacroblockMap::lostCount).sum();
    if (lost > 0 && !complained) {
      complain(
          lost
              + " of its "
              + planes.size() * planes.get(0).types.length
              + " macroblocks are in no slice");
    }
    return new ParsedPicture(picture, planes);
  }

  /** Has the next parse note each syntax element. */
  public PictureParser tracedBy(@Nullable SyntaxTrace elements) {
    trace = elements;
    return this;
  }

  /** Parses the picture, with the derivation of the block at a position switched on. */
  public BlockReport inspect(int x, int y) {
    Derivation wanted =
        new Derivation(y / 16 * state.sps().widthInMbs + x / 16, x % 16 / 4, y % 16 / 4);
    return new MacroblockReport(parse(wanted), x, y).with(wanted.steps());
  }

  /** The header of the first slice that has been parsed. */
  public @Nullable SliceHeader firstHeader() {
    return firstHeader;
  }

  /** Parses the picture, and collects the steps that concern one block. */
  public ParsedPicture parse(@Nullable Derivation wanted) {
    derivation = wanted;
    return parse();
  }

  /**
   * Returns false if the header cannot be read; the scanner has reported that, and not counted it.
   */
  private boolean parseSlice(NalUnit unit, int number) {
    BitReader bits = unit.payload();
    SliceHeader header;
    try {
      header = new SliceHeader(unit, bits, state::pps);
    } catch (StreamException broken) {
      return false;
    }
    firstHeader = firstHeader == null ? header : firstHeader;
    SliceLists lists = marking.listsOf(number);
    // A parameter set that changed inside the picture made the scanner read this header otherwise.
    if (header.startsPictureAfter(firstHeader)
        || header.listLength(0) != lists.list0().size()
        || header.listLength(1) != lists.list1().size()) {
      return false;
    }
    while (planes.size() < (header.sps.separateColourPlane ? 3 : 1)) {
      planes.add(new MacroblockMap(header));
      contexts.add(new EntropyContext(planes.get(0).types.length));
    }
    MacroblockMap map = planes.get(header.colourPlaneId);
    // A redundant slice is needed only where the primary one is lost (7.4.3).
    if (header.redundantPicCnt > 0 && map.types[map.indexOf(header.firstMbAddress())] != 0) {
      return true;
    }
    Slice slice = new Slice(header, number, lists, counts);
    try {
      SliceData data =
          header.partitioned
              ? new SliceData(
                  bits,
                  partition(units, NalType.PARTITION_B, header),
                  partition(units, NalType.PARTITION_C, header))
              : new SliceData(bits, bits, bits);
      new SliceParser(
              new Cursor(map, slice),
              data,
              contexts.get(header.colourPlaneId),
              source,
              header.colourPlaneId == 0 ? derivation : null,
              trace,
              this::complain)
          .parse();
      if (trace != null) {
        trace.endData();
      }
    } catch (StreamException broken) {
      complain("slice " + number + " is damaged: " + broken.reason());
    }
    return true;
  }

  // 7.3.2.9.2 and 7.3.2.9.3
  private static @Nullable BitReader partition(List<NalUnit> units, int type, SliceHeader header) {
    for (NalUnit unit : units) {
      if (NalType.of(unit) == type && unit.payload(8).expGolomb("slice_id") == header.sliceId) {
        BitReader bits = unit.payload();
        bits.expGolomb("slice_id");
        int plane = header.sps.separateColourPlane ? bits.bits("colour_plane_id", 2) : 0;
        int redundancy = header.pps.redundantPicCntPresent ? bits.ue("redundant_pic_cnt", 127) : 0;
        if (plane == header.colourPlaneId && redundancy == header.redundantPicCnt) {
          return bits;
        }
      }
    }
    return null;
  }

  private void complain(String message) {
    complained = true;
    stream.report(new Problem(picture.number(), picture.location().offsetBytes(), message));
  }
}
