package org.refscope.codec.format.vc1;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.Rule;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.SyntaxElement;
import org.refscope.codec.support.bits.SyntaxUnit;

/** Headers written bit by bit. A frame is its kind, its counter, and a B frame's BFRACTION code. */
class Vc1ExamplesTest {

  private static final String MISSING = "the anchor shown after this B picture is missing: its ";

  /** Main profile, with up to two B frames. */
  private static final byte[] MAIN_SEQUENCE =
      bytes("0100 000 00000 0 0 0 1 0 0 00 0 0 0 0 0 010 00 0");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      I0 P1 B2:001 B3:010 P0 B1:001 B2:010 P3 B0:001 B1:010 |   |
      I0 P1 B2:001 B3:010 P0 B1:001 B2:010 P3 B0:001 B1:010 B3:001 B0:010 | 10 | BFRACTION is 1/3, but the B picture before it already has 2/3
      I0 P1 B2:000 B0:000 P1 B2:000 P3 B0:000 | 3 | BFRACTION is 1/2, but the B picture before it already has 1/2
      I0 P1 B2:000 B3:000 P0 B1:000 B2:000 P3 B0:000 |   |
      I0 P1 B2:1110010 B3:1110001 P0 B1:1111111 B2:001 |   |
      """)
  void bFractionsThatDoNotRiseRevealALoss(String frames, Integer picture, String evidence) {
    assertThat(losses(main(frames)))
        .isEqualTo(picture == null ? List.of() : List.of(picture + ": " + MISSING + evidence));
  }

  @Test
  void withoutBFramesAGapInTheCountRevealsALoss() {
    assertThat(losses(main("I0 P1 P2 P0 P1 P2")))
        .containsExactly(
            "3: the anchor before this P picture is missing: FRMCNT steps from 2 to 0");
    assertThat(losses(main("I0 P1 P2 P3 I0 I0 P1"))).isEmpty();
    assertThat(losses(main("I0 P0 P0 P0 P0"))).isEmpty();
  }

  @Test
  void aBFrameCountedAfterItsAnchorRevealsALoss() {
    String sound = "I250 P253 B251:001 B252:010 P0 B254:001 B255:010 P3 B1:001 ";

    assertThat(losses(advanced(sound + "B2:010 P6 B4:001"))).isEmpty();
    assertThat(losses(advanced(sound + "B5:010")))
        .containsExactly("9: " + MISSING + "TFCNTR is 5, but the latest anchor's is 3");
  }

  @Test
  void aBFrameStampedAfterItsAnchorRevealsALoss() {
    String frames = "I0 P0 B0:000 P0 B0:000 P0 B0:000";

    assertThat(losses(stamped(frames, 0, 2, 1, 4, 3, 6, 7)))
        .containsExactly("6: " + MISSING + "timestamp is later than the latest anchor's");
    assertThat(losses(stamped(frames, 0, 2, 1, 4, 3, 6, 5))).isEmpty();
    assertThat(losses(stamped(frames, 0, 1, 2, 3, 4, 5, 6))).as("stamps in decode order").isEmpty();
  }

  @Test
  void anAdvancedFrameHeaderIsListedUpToItsFraction() {
    MemoryStream stream = advanced("I0 P3 B1:1110011");
    List<SyntaxUnit> units = Vc1Listing.ofAdvancedProfile(stream.picture(2), stream, false);

    assertThat(units)
        .extracting(unit -> unit.summary().title())
        .containsExactly("sequence header", "entry point", "frame");
    assertThat(lines(units.get(0).root()))
        .contains("MAX_CODED_WIDTH 31 2 × 31 + 2 samples", "TFCNTRFLAG 1");
    assertThat(lines(units.get(1).root()))
        .contains("CLOSED_ENTRY 1 needs nothing from the segment before");
    assertThat(lines(units.get(2).root()))
        .containsSubsequence(
            "TFCNTR 1 frame 1 in display order, modulo 256", "RNDCTRL 0", "BFRACTION 115 5/6");
  }

  @Test
  void aMainFrameHeaderIsListed() {
    MemoryStream stream = main("I0 P1 B2:1111111");
    List<SyntaxUnit> units = Vc1Listing.ofMainProfile(MAIN_SEQUENCE, stream.picture(2), stream);

    assertThat(stream.picture(2).kind()).isEqualTo("BI");
    assertThat(lines(units.get(0).root())).contains("MAXBFRAMES 2");
    assertThat(lines(units.get(1).root()))
        .containsSubsequence("FRMCNT 2 frame 2, modulo 4", "BFRACTION 127 BI picture");
  }

  private static List<String> lines(SyntaxElement element) {
    return Stream.concat(
            Stream.of((element.name() + " " + element.value() + " " + element.meaning()).trim()),
            element.children().stream().flatMap(child -> lines(child).stream()))
        .toList();
  }

  private static List<String> losses(MemoryStream stream) {
    assertThat(stream.problems()).allMatch(problem -> problem.rule() == Rule.MISSING_REFERENCE);
    return stream.problems().stream()
        .map(problem -> problem.picture() + ": " + problem.message())
        .toList();
  }

  private static MemoryStream main(String frames) {
    return MemoryStream.scan(
        mainFrames(frames),
        sink -> new MainProfileScanner(MAIN_SEQUENCE, new Area(0, 0, 64, 48), sink));
  }

  private static MemoryStream stamped(String frames, long... ticks) {
    MemoryStream stream = main("I0");
    PacketScanner scanner = new MainProfileScanner(MAIN_SEQUENCE, new Area(0, 0, 64, 48), stream);
    List<byte[]> packets = mainFrames(frames);
    for (int i = 0; i < ticks.length; i++) {
      scanner.scan(
          i,
          new Packet(
              new Packet.Header(0, 0, ticks[i], i, 1, false, false, false, Packet.SideData.NONE),
              packets.get(i)));
    }
    scanner.finish();
    return stream;
  }

  private static List<byte[]> mainFrames(String frames) {
    Map<Character, String> types = Map.of('I', "01", 'P', "1", 'B', "00");
    return Arrays.stream(frames.split(" "))
        .map(
            frame ->
                bytes(
                    counter(frame, 2) + types.get(frame.charAt(0)) + fraction(frame) + "01010101"))
        .toList();
  }

  /** A progressive sequence of 64x48 with frame counters. */
  private static MemoryStream advanced(String frames) {
    Map<Character, String> types = Map.of('I', "110", 'P', "0", 'B', "10");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    NalUnit.escape(0x0f, bytes("11 001 01 000 00000 0 000000011111 000000010111 0 0 1 0 1 0 0 0"))
        .writeWithStartCode(out);
    NalUnit.escape(0x0e, bytes("0 1 0 0 1 0 0 00 1 0 00 0 0 0")).writeWithStartCode(out);
    List<byte[]> packets = new ArrayList<>();
    for (String frame : frames.split(" ")) {
      NalUnit.escape(
              0x0d, bytes(types.get(frame.charAt(0)) + counter(frame, 8) + "0" + fraction(frame)))
          .writeWithStartCode(out);
      packets.add(out.toByteArray());
      out.reset();
    }
    return MemoryStream.scan(packets, sink -> new AdvancedProfileScanner(new byte[0], false, sink));
  }

  private static String counter(String frame, int bits) {
    return Integer.toBinaryString(1 << bits | Integer.parseInt(frame.split(":")[0].substring(1)))
        .substring(1);
  }

  private static String fraction(String frame) {
    return frame.contains(":") ? frame.split(":")[1] : "";
  }

  private static byte[] bytes(String digits) {
    BitWriter out = new BitWriter();
    digits.replace(" ", "").chars().forEach(digit -> out.flag(digit == '1'));
    return out.finish();
  }
}
