package org.refscope.codec.format.vc1;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.anchor.AnchorState;
import org.refscope.codec.format.nal.PlacedUnit;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.Glossary;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.bits.UnitListing;

/** Lists the syntax of a frame's units, by running the scanner's parsers over them again. */
public final class Vc1Listing {
  private static final Glossary GLOSSARY = Glossary.beside(Vc1Listing.class);

  private static final int SLICE = 0x0b;

  private @Nullable AdvancedSequence sequence;

  private EntryPoint segment = EntryPoint.ABSENT;
  private int sliceCount;

  private Vc1Listing() {}

  /** The simple and main profiles, whose sequence header the container holds. */
  public static List<SyntaxUnit> ofMainProfile(
      byte[] sequenceHeader, Picture picture, CodedPictures stream) {
    MainSequence sequence = new MainSequence(sequenceHeader);
    byte[] frame = stream.packet(picture.location().firstPacket()).data();
    return List.of(
        new UnitListing(sequenceHeader, false, Packet.UNKNOWN_POSITION, GLOSSARY)
            .read(0, () -> new MainSequence(sequenceHeader))
            .finish("sequence header", UnitListing.SENT_EARLIER, UnitListing.REMAINING),
        new UnitListing(frame, false, Packet.UNKNOWN_POSITION, GLOSSARY)
            .read(0, () -> sequence.readFrameHeader(frame))
            .as(SyntaxUnit.Role.UNDIVIDED)
            .finish("frame", "", UnitListing.REMAINING));
  }

  /** Both fields of a frame are listed, since the first holds the header of the second. */
  public static List<SyntaxUnit> ofAdvancedProfile(
      Picture picture, CodedPictures stream, boolean verbatim) {
    Packet packet = stream.packet(picture.location().firstPacket());
    byte[] data = AdvancedProfileScanner.withStartCode(packet.data());
    long position = packet.header().positionBytes();
    boolean placed = verbatim && position >= 0 && data.length == packet.data().length;
    List<PlacedUnit> own =
        NalSplitter.split(data, NalSplitter.START_CODES).stream()
            .map(
                unit ->
                    new PlacedUnit(
                        unit, placed ? position + unit.start() : Packet.UNKNOWN_POSITION, ""))
            .toList();
    return PlacedUnit.withHeaders(AnchorState.of(picture).setup().units().stream(), own).stream()
        .map(new Vc1Listing()::list)
        .toList();
  }

  private SyntaxUnit list(PlacedUnit placed) {
    int code = placed.unit().firstByte();
    String name = GLOSSARY.meaning("start_code", code);
    boolean leadsPictures =
        code == AdvancedProfileScanner.SEQUENCE || code == AdvancedProfileScanner.ENTRY_POINT;
    return placed
        .listing(true, GLOSSARY)
        .header("unit_header", "start_code:8")
        .read(8, () -> readPayload(code, placed.unit().payload()))
        .as(leadsPictures ? SyntaxUnit.Role.PARAMETER_SET : SyntaxUnit.Role.UNDIVIDED)
        // The frame's own unit holds slice 0.
        .distinguishedBy(code == SLICE ? String.valueOf(++sliceCount) : "")
        .finish(
            name.isEmpty() ? "unit with start code " + code : name,
            placed.remark(),
            UnitListing.REMAINING);
  }

  private void readPayload(int code, BitReader bits) {
    if (code == AdvancedProfileScanner.SEQUENCE) {
      sequence = new AdvancedSequence(bits);
    } else if (code == AdvancedProfileScanner.ENTRY_POINT) {
      segment = EntryPoint.read(bits);
    } else if (code == AdvancedProfileScanner.FRAME && sequence != null) {
      sequence.readFrameHeader(bits, segment);
    }
  }
}
