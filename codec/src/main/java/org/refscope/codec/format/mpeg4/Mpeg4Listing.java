package org.refscope.codec.format.mpeg4;

import java.util.List;
import org.refscope.codec.format.anchor.AnchorState;
import org.refscope.codec.format.nal.PlacedUnit;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.Glossary;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.bits.UnitListing;

/** Lists the syntax of a picture's units, by running the scanner's parsers over them again. */
public final class Mpeg4Listing {

  private static final Glossary GLOSSARY = Glossary.beside(Mpeg4Listing.class);

  private Mpeg4Listing() {}

  public static List<SyntaxUnit> of(Picture picture, CodedPictures stream, boolean verbatim) {
    List<PlacedUnit> own =
        PlacedUnit.read(picture.location(), stream, verbatim, NalSplitter::splitUnescaped);
    ObjectLayer layer = VopState.of(picture).layer();
    return PlacedUnit.withHeaders(AnchorState.of(picture).setup().units().stream(), own).stream()
        .map(placed -> list(placed, layer))
        .toList();
  }

  private static SyntaxUnit list(PlacedUnit placed, ObjectLayer layer) {
    int code = placed.unit().firstByte();
    return placed
        .listing(false, GLOSSARY)
        .header("unit_header", "start_code:8")
        .read(8, () -> readPayload(code, placed.unit().plainPayload(), layer))
        .as(roleOf(code))
        .finish(
            nameOf(code),
            placed.remark(),
            code == Mpeg4Scanner.VOP ? "macroblock_data" : UnitListing.REMAINING);
  }

  private static String nameOf(int code) {
    if (code <= Mpeg4Scanner.LAST_LAYER) {
      return Mpeg4Scanner.isLayer(code) ? "video object layer" : "video object";
    }
    String name = GLOSSARY.meaning("start_code", code);
    return name.isEmpty() ? "unit with start code " + code : name;
  }

  private static SyntaxUnit.Role roleOf(int code) {
    if (code <= Mpeg4Scanner.LAST_LAYER
        || code == Mpeg4Scanner.SEQUENCE
        || code == Mpeg4Scanner.VISUAL_OBJECT) {
      return SyntaxUnit.Role.PARAMETER_SET;
    }
    return code == Mpeg4Scanner.USER_DATA ? SyntaxUnit.Role.METADATA : SyntaxUnit.Role.PICTURE;
  }

  private static void readPayload(int code, BitReader bits, ObjectLayer layer) {
    switch (Mpeg4Scanner.isLayer(code) ? Mpeg4Scanner.FIRST_LAYER : code) {
      case Mpeg4Scanner.SEQUENCE -> bits.bits("profile_and_level_indication", 8);
      case Mpeg4Scanner.VISUAL_OBJECT -> VisualObject.read(bits);
      case Mpeg4Scanner.FIRST_LAYER -> new ObjectLayer(bits, VisualObject.UNSTATED);
      case Mpeg4Scanner.GROUP -> Mpeg4Scanner.readGroup(bits);
      case Mpeg4Scanner.VOP -> new VopHeader(bits, layer);
      case Mpeg4Scanner.USER_DATA -> bits.bytes("user_data", bits.bitsLeft() / 8);
      default -> {}
    }
  }
}
