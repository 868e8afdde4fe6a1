package org.refscope.codec.format.mpeg2;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.anchor.AnchorState;
import org.refscope.codec.format.nal.PlacedUnit;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.Glossary;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.bits.UnitListing;

/** Lists the syntax of a picture's units, by running the scanner's parsers over them again. */
public final class Mpeg2Listing {
  private static final Glossary GLOSSARY = Glossary.beside(Mpeg2Listing.class);
  private static final int USER_DATA = 0xb2;

  private @Nullable Mpeg2Sequence sequence;
  private @Nullable Mpeg2Picture picture;

  private int sliceCount;

  private Mpeg2Listing() {}

  public static List<SyntaxUnit> of(Picture picture, CodedPictures stream, boolean verbatim) {
    List<PlacedUnit> own =
        PlacedUnit.read(picture.location(), stream, verbatim, NalSplitter::splitUnescaped);
    return PlacedUnit.withHeaders(AnchorState.of(picture).setup().units().stream(), own).stream()
        .map(new Mpeg2Listing()::list)
        .toList();
  }

  private SyntaxUnit list(PlacedUnit placed) {
    int code = placed.unit().firstByte();
    boolean slice = code > Mpeg2Scanner.PICTURE && code <= Mpeg2Scanner.LAST_SLICE;
    String name =
        code == Mpeg2Scanner.EXTENSION
            ? GLOSSARY.meaning(
                "extension_start_code_identifier", placed.unit().plainPayload().bits(4))
            : GLOSSARY.meaning("start_code", code);
    return placed
        .listing(false, GLOSSARY)
        .header("unit_header", slice ? "slice_vertical_position:8" : "start_code:8")
        .read(8, () -> readPayload(code, placed.unit().plainPayload()))
        .as(roleOf(code, placed.unit()))
        .distinguishedBy(slice ? sliceCount++ + " (row " + (code - 1) + ")" : "")
        .finish(
            slice ? "slice" : name.isEmpty() ? "unit with start code " + code : name,
            placed.remark(),
            slice ? "slice_data" : UnitListing.REMAINING);
  }

  private static SyntaxUnit.Role roleOf(int code, NalUnit unit) {
    boolean extendsSequence =
        code == Mpeg2Scanner.EXTENSION
            && List.of(Mpeg2Scanner.SEQUENCE_EXTENSION, Mpeg2Scanner.DISPLAY_EXTENSION)
                .contains(unit.plainPayload().bits(4));
    if (code == Mpeg2Scanner.SEQUENCE || extendsSequence) {
      return SyntaxUnit.Role.PARAMETER_SET;
    }
    return code == USER_DATA ? SyntaxUnit.Role.METADATA : SyntaxUnit.Role.PICTURE;
  }

  private void readPayload(int code, BitReader bits) {
    switch (code) {
      case Mpeg2Scanner.SEQUENCE -> {
        sequence = new Mpeg2Sequence(bits);

        readMatrices(bits, "intra", "non_intra");
      }
      case Mpeg2Scanner.GROUP -> Mpeg2Scanner.readGroup(bits);
      case Mpeg2Scanner.PICTURE -> {
        picture = new Mpeg2Picture(bits);
        picture.readVectorRanges(bits);
      }
      case Mpeg2Scanner.EXTENSION -> readExtension(bits);
      case USER_DATA -> bits.bytes("user_data", bits.bitsLeft() / 8);
      default -> {
        if (code <= Mpeg2Scanner.LAST_SLICE) {
          SliceParser.readHeader(bits, sequence != null && sequence.isTall());
        }
      }
    }
  }

  private void readExtension(BitReader bits) {
    int id = bits.bits("extension_start_code_identifier", 4);
    if (id == Mpeg2Scanner.SEQUENCE_EXTENSION && sequence != null) {
      sequence.extend(bits);
    } else if (id == Mpeg2Scanner.CODING_EXTENSION && sequence != null && picture != null) {
      picture.extend(bits, sequence.isProgressive());
    } else if (id == Mpeg2Scanner.MATRIX_EXTENSION) {
      readMatrices(bits, "intra", "non_intra", "chroma_intra", "chroma_non_intra");
    } else if (id == Mpeg2Scanner.DISPLAY_EXTENSION) {
      bits.bits("video_format", 3);
      if (bits.flag("colour_description")) {
        bits.fields("colour_primaries:8 transfer_characteristics:8 matrix_coefficients:8");
      }
      bits.fields("display_horizontal_size:14 marker_bit display_vertical_size:14");
    }
  }

  private static void readMatrices(BitReader bits, String... kinds) {
    for (String kind : kinds) {
      if (bits.flag("load_" + kind + "_quantiser_matrix")) {
        bits.bytes(kind + "_quantiser_matrix", 64);
      }
    }
  }
}
