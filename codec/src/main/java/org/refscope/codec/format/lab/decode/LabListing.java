package org.refscope.codec.format.lab.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.refscope.codec.format.lab.file.LabFile;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.format.lab.ideas.MapSyntax;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.Glossary;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.bits.UnitListing;

/** Lists the syntax of a lab picture's units, by running the scanner's parsers over them again. */
public final class LabListing {
  private static final Glossary GLOSSARY = Glossary.beside(LabListing.class);

  private LabListing() {}

  /** The sequence header, the stored map if one leads the picture, and the picture's layers. */
  public static List<SyntaxUnit> of(
      SequenceHeader sequence, Picture picture, CodedPictures stream) {
    Unit header = sequence.toUnit();
    List<SyntaxUnit> units = new ArrayList<>();
    units.add(list(header, sequence, LabFile.start(sequence).length - header.sizeBytes()));
    int own = picture.location().firstPacket();
    for (int number = LabState.of(picture).map() == null ? own : Math.max(0, own - 1);
        number <= own;
        number++) {
      Packet packet = stream.packet(number);
      long offsetBytes = packet.header().positionBytes();
      for (Unit unit : packet.header().corrupt() ? List.<Unit>of() : Unit.split(packet.data())) {
        if (number == own || unit.type() == Unit.Type.MAP) {
          units.add(list(unit, sequence, offsetBytes));
        }
        offsetBytes += unit.sizeBytes();
      }
    }
    return units;
  }

  private static SyntaxUnit list(Unit unit, SequenceHeader sequence, long offsetBytes) {
    int framingBytes = unit.sizeBytes() - unit.payload().length;
    boolean layer = unit.type() == Unit.Type.PICTURE || unit.type() == Unit.Type.ENHANCEMENT;
    return new UnitListing(unit.toBytes(), false, offsetBytes, GLOSSARY)
        .header(
            "framing",
            "unit_type:8 " + "more_length length_part:7 ".repeat(framingBytes - 2) + "check_byte:8")
        .read(8 * framingBytes, () -> readPayload(unit, sequence))
        .dataFromNextByte()
        .as(roleOf(unit.type()))
        .finish(
            unit.type().name().toLowerCase(Locale.ROOT) + " unit",
            unit.type() == Unit.Type.SEQUENCE ? UnitListing.SENT_EARLIER : "",
            layer ? "block_data" : "padding_and_checksum");
  }

  private static SyntaxUnit.Role roleOf(Unit.Type type) {
    if (type == Unit.Type.ENHANCEMENT) {
      return SyntaxUnit.Role.OTHER_LAYER;
    }
    return type == Unit.Type.PICTURE ? SyntaxUnit.Role.PICTURE : SyntaxUnit.Role.ELSEWHERE;
  }

  private static void readPayload(Unit unit, SequenceHeader sequence) {
    BitReader bits = BitReader.of(unit.payload());
    switch (unit.type()) {
      case SEQUENCE -> SequenceHeader.read(unit, sequence.version());
      case MAP -> MapSyntax.read(unit, sequence);
      case PICTURE -> {
        if (bits.within("picture_header", () -> PictureHeader.read(bits, sequence))
            .kind()
            .hasSamples()) {
          bits.bytes("picture_checksum", Integer.BYTES);
        }
      }
      case ENHANCEMENT -> {
        bits.bits("qp", 8);
        bits.bytes("picture_checksum", Integer.BYTES);
      }
      case END -> {}
    }
  }
}
