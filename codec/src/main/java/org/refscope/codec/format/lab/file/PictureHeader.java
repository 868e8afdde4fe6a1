package org.refscope.codec.format.lab.file;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

  /** No header is longer, even with the longest lists and the most commands. */
  public static final int MAX_BYTES = 1024;

  /**
   * What numbering and marking need of a picture.
   *
   * @param kind its kind
   * @param reference whether it is stored for prediction
   * @param instant whether it is a refresh picture that empties the buffer at once
   * @param orderValue its coded display number; see {@link Tools.OrderCoding}
   * @param number its picture number; only the low bits are coded, except at a refresh
   * @param level its temporal level
   * @param from the representations that it is predicted from, if it is a key picture that says so
   */
  public record Place(
      Kind kind,
      boolean reference,
      boolean instant,
      int orderValue,
      int number,
      int level,
      Tools.@Nullable KeyReference from) {
    /** The same place with other numbers. */
    public Place numbered(int newOrderValue, int newNumber) {
      return new Place(kind, reference, instant, newOrderValue, newNumber, level, from);
    }
  }

  public PictureHeader at(Place other) {
    return new PictureHeader(other, cadence, purpose, qp, lists, commands);
  }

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
    writeAfterNumbers(out);
    return out.finish();
  }

  /** Writes the elements that a map codes just as the header does. */
  public void writeAfterNumbers(BitWriter out) {
    if (place.from != null) {
      out.flag(place.from == Tools.KeyReference.BASE);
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
  }

  /** Reads a header, and leaves {@code in} at the byte after it. */
  public static PictureHeader read(BitReader in, SequenceHeader sequence) {
    PictureHeader header = readAfterNumbers(in, readPlace(in), sequence);
    if (!in.flag("header_end")) {
      throw new StreamException("header_end is 0, not 1");
    }
    in.alignToByte();
    return header;
  }

  /**
   * Reads whether a picture that is no refresh picture is a reference, if its kind leaves that
   * open.
   */
  public static boolean readReference(BitReader in, Kind kind) {
    return kind.lists() > 0 ? in.flag("is_reference") : kind == Kind.I || kind == Kind.SKIPPED;
  }

  /** Reads what {@link #writeAfterNumbers} writes. */
  public static PictureHeader readAfterNumbers(
      BitReader in, Place numbers, SequenceHeader sequence) {
    Tools.KeyReference from = null;
    if (sequence.statesKeyReference(numbers.kind, numbers.reference, numbers.level)) {
      from = in.flag("from_base") ? Tools.KeyReference.BASE : Tools.KeyReference.ENHANCED;
    }
    Place place =
        new Place(
            numbers.kind,
            numbers.reference,
            numbers.instant,
            numbers.orderValue,
            numbers.number,
            numbers.level,
            from);
    Cadence cadence = Choices.readCadence(in);
    boolean hasSamples = place.kind.hasSamples();
    Purpose purpose = hasSamples ? Choices.read(in, "purpose", Purpose.values()) : Purpose.PLAIN;
    int qp = hasSamples ? readQp(in) : 0;
    List<ListSyntax> lists = new ArrayList<>();
    while (lists.size() < place.kind.lists()) {
      lists.add(ListSyntax.read(in));
    }
    List<MarkingCommand> commands = place.reference ? MarkingCommand.readAll(in) : List.of();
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
          0,
          null);
    }
    return new Place(
        kind,
        readReference(in, kind),
        false,
        in.se("order_value", -MAX_NUMBER, MAX_NUMBER),
        in.bits("picture_number_lsb", NUMBER_BITS),
        in.ue("temporal_level", MAX_LEVEL),
        null);
  }
}
