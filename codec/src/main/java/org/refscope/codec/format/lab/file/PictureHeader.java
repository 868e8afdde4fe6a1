package org.refscope.codec.format.lab.file;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.StreamException;

/**
 * The start of a picture unit.
 *
 * @param place its kind, and its place in the stream
 * @param cadence how it is meant to be shown
 * @param purpose why the encoder made it so
 * @param qp the quantiser of its base layer
 * @param lists one for a P picture, two for a B picture
 * @param commands its marking commands
 */
public record PictureHeader(
    Place place,
    Cadence cadence,
    Purpose purpose,
    int qp,
    List<ListSyntax> lists,
    List<MarkingCommand> commands) {
  public static final int MAX_NUMBER = 1 << 28;
  public static final int MAX_QP = 51;
  public static final int MAX_LEVEL = 15;
  public static final int NUMBER_BITS = 8;

  /**
   * What numbering and marking need of a picture.
   *
   * @param kind its kind
   * @param reference whether it is stored for prediction
   * @param instant whether it is a refresh picture that empties the buffer at once
   * @param orderValue its coded display number; see {@link Tools.OrderCoding}
   * @param number its picture number; only the low bits are coded, except at a refresh
   * @param level its temporal level
   */
  public record Place(
      Kind kind, boolean reference, boolean instant, int orderValue, int number, int level) {}

  public Kind kind() {
    return place.kind;
  }

  /** The header, filled up to a whole byte. */
  public byte[] toBytes() {
    BitWriter out = new BitWriter();
    Choices.write(out, kind());
    if (kind() == Kind.REFRESH) {
      out.flag(place.instant);
      out.ue(place.orderValue);
      out.ue(place.number);
    } else {
      if (kind().lists() > 0) {
        out.flag(place.reference);
      }
      out.se(place.orderValue);
      out.bits(NUMBER_BITS, place.number);
      out.ue(place.level);
    }
    Choices.writeCadence(out, cadence);
    if (kind().hasSamples()) {
      Choices.write(out, purpose);
      out.bits(6, qp);
    }
    lists.forEach(list -> list.write(out));
    if (place.reference) {
      MarkingCommand.writeAll(out, commands);
    }
    return out.finish();
  }

  /** Reads a header, and leaves {@code in} at the byte after it. */
  public static PictureHeader read(BitReader in) {
    Place place = readPlace(in);
    Cadence cadence = Choices.readCadence(in);
    boolean hasSamples = place.kind.hasSamples();
    Purpose purpose = hasSamples ? Choices.read(in, "purpose", Purpose.values()) : Purpose.PLAIN;
    int qp = hasSamples ? readQp(in) : 0;
    List<ListSyntax> lists = new ArrayList<>();
    while (lists.size() < place.kind.lists()) {
      lists.add(ListSyntax.read(in));
    }
    List<MarkingCommand> commands = place.reference ? MarkingCommand.readAll(in) : List.of();
    if (!in.flag("header_end")) {
      throw new StreamException("header_end is 0, not 1");
    }
    in.alignToByte();
    return new PictureHeader(place, cadence, purpose, qp, List.copyOf(lists), commands);
  }

  private static int readQp(BitReader in) {
    int qp = in.bits("qp", 6);
    if (qp > MAX_QP) {
      throw StreamException.outOfRange("qp", qp, 0, MAX_QP);
    }
    return qp;
  }

  private static Place readPlace(BitReader in) {
    Kind kind = Choices.read(in, "kind", Kind.values());
    if (kind == Kind.REFRESH) {
      return new Place(
          kind,
          true,
          in.flag("instant"),
          in.ue("display_number", MAX_NUMBER),
          in.ue("picture_number", MAX_NUMBER),
          0);
    }
    return new Place(
        kind,
        kind.lists() > 0 ? in.flag("is_reference") : kind == Kind.I || kind == Kind.SKIPPED,
        false,
        in.se("order_value", -MAX_NUMBER, MAX_NUMBER),
        in.bits("picture_number_lsb", NUMBER_BITS),
        in.ue("temporal_level", MAX_LEVEL));
  }
}
