package org.refscope.codec.format.hevc.parse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.hevc.syntax.SeiMessages;
import org.refscope.codec.format.hevc.syntax.SliceHeader;
import org.refscope.codec.format.nal.PictureHash;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** Parses all slices of one picture. Damage costs the rest of a slice, never the picture. */
public final class PictureParser {
  private final Picture picture;
  private final CodedPictures stream;
  private final HevcState state;
  private final List<NalUnit> units;
  private @Nullable MotionField collocated;
  private @Nullable Derivation derivation;
  private @Nullable SyntaxTrace trace;
  private boolean complained;

  /** Reads the picture's units from the stream, which parsing then only reports to. */
  public PictureParser(Picture picture, CodedPictures stream) {
    this.picture = picture;
    this.stream = stream;
    state = HevcState.of(picture);
    units = HevcState.units(picture, stream);
  }

  /** {@code lent} is the motion of the picture that lends it vectors, if that has any. */
  public CodingMap parse(@Nullable MotionField lent) {
    collocated = lent;
    CodingMap map = new CodingMap(picture, state.firstPps());
    TreeOrder order = new TreeOrder(map);
    List<Segment> segments = Segment.allIn(units, state);
    for (int from = 0, number = 0; from < segments.size(); number++) {
      int to = from + 1;
      while (to < segments.size() && segments.get(to).header().dependent) {
        to++;
      }
      int limit = to < segments.size() ? segments.get(to).header().firstCtb : order.count();
      try {
        parseSlice(map, order, number, segments.subList(from, to), limit);
      } catch (StreamException broken) {
        complain("slice " + number + " is damaged: " + broken.reason());
      }
      from = to;
    }
    int lost = map.markLost();
    if (lost > 0 && !complained) {
      complain(lost + " of its " + order.count() + " coding trees are in no slice");
    }
    return map;
  }

  /** Has the next parse note each syntax element. */
  public PictureParser tracedBy(SyntaxTrace elements) {
    trace = elements;
    return this;
  }

  /** Parses the picture, with the derivation of the partition at a position switched on. */
  public BlockReport inspect(@Nullable MotionField lent, int x, int y) {
    Derivation wanted = new Derivation(x, y);
    derivation = wanted;
    return UnitReport.of(parse(lent), wanted);
  }

  /** The encoder's digest of the picture, if a readable one follows its slices. */
  public Optional<PictureHash> hash() {
    try {
      return units.stream()
          .filter(unit -> NalType.of(unit) == NalType.SUFFIX_SEI)
          .flatMap(sei -> SeiMessages.pictureHash(sei, state.firstPps().sps).stream())
          .findFirst();
    } catch (StreamException broken) {
      // The scanner has reported the message as malformed.
      return Optional.empty();
    }
  }

  private void parseSlice(
      CodingMap map, TreeOrder order, int number, List<Segment> segments, int limit) {
    SliceHeader header = segments.get(0).header().slice;
    if (header.tools == null) {
      complain("its blocks cannot be read: it uses " + header.pps.unsupportedTool().orElseThrow());
      return;
    }
    Cursor cursor =
        new Cursor(
            map,
            new Slice(header, header.tools, number, picture),
            segments.get(0).data(),
            derivation,
            trace);
    SliceParser parser = new SliceParser(cursor, order, collocated);
    for (int i = 0; i < segments.size(); i++) {
      int first = segments.get(i).header().firstCtb;
      if (i > 0 && first != parser.nextPlace()) {
        throw new StreamException(
            "the segment from coding tree " + order.address(parser.nextPlace()) + " is missing");
      }
      parser.parseSegment(
          segments.get(i).data(),
          first,
          i + 1 < segments.size() ? segments.get(i + 1).header().firstCtb : limit);
    }
  }

  private void complain(String message) {
    complained = true;
    stream.report(new Problem(picture.number(), picture.location().offsetBytes(), message));
  }
}
