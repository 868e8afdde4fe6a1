package org.refscope.codec.format.mpeg4;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.refscope.codec.format.anchor.Macroblock;
import org.refscope.codec.format.anchor.MacroblockMap;
import org.refscope.codec.format.anchor.MacroblockReader;
import org.refscope.codec.format.anchor.PrefixCode;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Parses the macroblocks of a B picture. */
final class BParser implements PacketParser.Macroblocks {
  private static final PrefixCode TYPES = Vop.table("type_b");
  private static final List<String> TYPE_NAMES =
      List.of("direct", "interpolate", "backward", "forward");
  private static final int DIRECT = 0;
  private static final int BACKWARD = 2;
  private static final int FORWARD = 3;

  private final Vop vop;
  private final MacroblockReader reader;
  private final MacroblockMap backwardAnchor;
  private final VopState state;

  /** By direction and field, in frame rows. */
  private final Macroblock.Vector[][] predictors = new Macroblock.Vector[2][2];

  BParser(Vop vop, MacroblockMap backwardAnchor, VopState state) {
    this.vop = vop;
    this.backwardAnchor = backwardAnchor;
    this.state = state;
    reader = vop.reader;
  }

  @Override
  public void restart() {
    Arrays.stream(predictors).forEach(fields -> Arrays.fill(fields, Macroblock.Vector.ZERO));
  }

  @Override
  public int read(int address) {
    if (address % reader.map().columns() == 0) {
      restart();
    }
    Macroblock macroblock = vop.begin(address);
    Macroblock colocated = backwardAnchor.at(address);
    if (colocated == null) {
      throw new StreamException(
          "it needs the same macroblock of the backward anchor, which is lost");
    }
    if (colocated.mode == BlockMode.SKIP) {
      macroblock.predict(
          "Not coded",
          BlockMode.SKIP,
          List.of(Macroblock.Part.whole(Macroblock.Vector.ZERO, null)));
      reader.explain(
          MacroblockReader.ALL_PARTS,
          "co_located_not_coded",
          () ->
              "The backward anchor does not code this macroblock. So it takes no bits here either, and copies the same place of the forward anchor.");
    } else if (reader.flag("modb", BitKind.MODES)) {
      macroblock.predict(
          "Direct, no data", BlockMode.SKIP, direct(colocated, Macroblock.Vector.ZERO));
    } else {
      readCoded(macroblock, colocated);
    }
    return address + 1;
  }

  private void readCoded(Macroblock macroblock, Macroblock colocated) {
    boolean hasPattern = !reader.flag("modb", BitKind.MODES);
    int type = TYPES.read(reader.bits(), "mb_type")[0];
    reader.note("mb_type", () -> TYPE_NAMES.get(type), BitKind.MODES);
    int pattern =
        hasPattern ? reader.field("cbpb", TextureParser.BLOCKS, BitKind.RESIDUAL_FLAGS) : 0;
    if (type != DIRECT && pattern != 0) {
      BitReader bits = reader.bits();
      vop.changeQuantiser(
          reader.note("dbquant", bits.bits(1) == 0 ? 0 : 4 * bits.bits(1) - 2, BitKind.QP_DELTAS));
      macroblock.quantiser = vop.quantiser;
    }
    if (vop.layer.interlaced && pattern != 0) {
      reader.flag("dct_type", BitKind.RESIDUAL_FLAGS);
    }
    if (type == DIRECT) {
      macroblock.predict("Direct", BlockMode.DIRECT, direct(colocated, vop.readDifference(1)));
    } else {
      readVectors(macroblock, type != BACKWARD, type != FORWARD);
    }
    TextureParser.read(reader, pattern, false, null);
  }

  private void readVectors(Macroblock macroblock, boolean forward, boolean backward) {
    boolean inFields = vop.layer.interlaced && reader.flag("field_prediction", BitKind.MODES);
    List<List<Structure>> targets =
        List.of(
            readTargets(forward, inFields, AnchorStep.FORWARD),
            readTargets(backward, inFields, AnchorStep.BACKWARD));
    Macroblock.Vector[][] vectors = new Macroblock.Vector[2][2];
    for (int direction = 0; direction < 2; direction++) {
      for (int part = 0; part < targets.get(direction).size(); part++) {
        Macroblock.Vector vector =
            vop.readVector(
                part,
                direction,
                predictors[direction][part],
                () ->
                    "the previous vector of that direction in its row and video packet, or else zero",
                targets.get(direction).get(part));
        vectors[part][direction] = vector;
        if (inFields) {
          predictors[direction][part] =
              new Macroblock.Vector(vector.x(), 2 * vector.y(), Structure.FRAME);
        } else {
          Arrays.fill(predictors[direction], vector);
        }
      }
    }
    macroblock.predict(
        Macroblock.directionOf(forward, backward) + (inFields ? " (field prediction)" : ""),
        Macroblock.modeOf(forward, backward),
        inFields
            ? List.of(
                Macroblock.Part.half(0, true, vectors[0][0], vectors[0][1]),
                Macroblock.Part.half(1, true, vectors[1][0], vectors[1][1]))
            : List.of(Macroblock.Part.whole(vectors[0][0], vectors[0][1])));
  }

  private List<Structure> readTargets(boolean used, boolean inFields, String direction) {
    return !used
        ? List.of()
        : inFields ? vop.readFieldSelects(direction) : List.of(Structure.FRAME);
  }

  /** Each part of the backward anchor's macroblock has its vector split at this picture's time. */
  private List<Macroblock.Part> direct(Macroblock colocated, Macroblock.Vector delta) {
    List<Macroblock.Part> parts = new ArrayList<>();
    for (Macroblock.Part part : colocated.parts) {
      Macroblock.Vector whole = Objects.requireNonNullElse(part.forward(), Macroblock.Vector.ZERO);
      long elapsed = distance(state.ticks(), whole.target(), part.field());
      long span = distance(state.span().future(), whole.target(), part.field());
      if (span <= 0) {
        throw new StreamException("its anchors lie less than a frame apart");
      }
      int[] across = split(vop.steps(whole.x()), vop.steps(delta.x()), elapsed, span);
      int[] down = split(vop.steps(whole.y()), vop.steps(delta.y()), elapsed, span);
      reader.explain(
          parts.size(),
          "direct mode",
          () ->
              "Here the backward anchor "
                  + (part.forward() == null
                      ? "is intra, which counts as the vector "
                      : "has the vector ")
                  + whole.describe()
                  + ". This "
                  + (part.field().isField() ? "field" : "picture")
                  + " lies "
                  + fraction(elapsed, span)
                  + " of the way between the anchors, so the forward vector is that share plus the coded difference "
                  + delta.describe()
                  + ", and the backward vector is the rest.");
      parts.add(
          new Macroblock.Part(
              part.place(),
              part.field(),
              vop.vector(across[0], down[0], whole.target()),
              vop.vector(across[1], down[1], part.field())));
    }
    return parts;
  }

  /** From the forward anchor to that time: in ticks, or between fields in field periods. */
  private long distance(long ticks, Structure from, Structure to) {
    VopClock.Span span = state.span();
    if (!to.isField()) {
      return ticks - span.past();
    }
    long frameTicks = Math.max(1, span.frameTicks());
    long frames =
        GlobalMotion.rounded(ticks, frameTicks) - GlobalMotion.rounded(span.past(), frameTicks);
    Structure second = vop.header.topFirst ? Structure.BOTTOM : Structure.TOP;
    return 2 * frames + (to == second ? 1 : 0) - (from == second ? 1 : 0);
  }

  private static String fraction(long numerator, long denominator) {
    long common = BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).longValue();
    return numerator / common + "/" + denominator / common;
  }

  /** The forward and the backward component. */
  private static int[] split(int whole, int delta, long elapsed, long span) {
    int forward = (int) (whole * elapsed / span) + delta;
    return new int[] {
      forward, delta == 0 ? (int) (whole * (elapsed - span) / span) : forward - whole
    };
  }
}
