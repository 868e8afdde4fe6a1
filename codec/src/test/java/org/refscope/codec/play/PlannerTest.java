package org.refscope.codec.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** The worked examples of trick play, on VC-1 streams that have headers and nothing else. */
class PlannerTest {
  private static final Map<String, String> PTYPE =
      Map.of("P", "0", "B", "10", "I", "110", "BI", "1110", "skipped", "1111");

  @TempDir Path folder;
  private VideoStream stream;

  @AfterEach
  void close() {
    stream.close();
  }

  /** Takes the kinds in display order, and writes each anchor before the B frames that lead it. */
  private StreamIndex displayedAs(String kinds) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(HexFormat.of().parseHex("0000010fca0000f00f0880"));
    List<String> held = new ArrayList<>();
    for (String kind : kinds.split(" ")) {
      held.add(kind.startsWith("B") ? held.size() : 0, kind);
      if (!kind.startsWith("B")) {
        out.writeBytes(HexFormat.of().parseHex(kind.equals("I") ? "0000010e08004080" : ""));
        held.forEach(
            coded ->
                out.writeBytes(
                    HexFormat.of()
                        .parseHex(
                            "0000010d%02x80"
                                .formatted(
                                    Integer.parseInt(
                                        (PTYPE.get(coded) + "1111111").substring(0, 8), 2)))));
        held.clear();
      }
    }
    stream = Fixtures.open(folder.resolve("headers.vc1"), out.toByteArray());
    return stream.index();
  }

  private static List<Integer> decodedFrames(StreamIndex index, Plan plan) {
    return plan.decoded().stream().map(index::frameOf).sorted().toList();
  }

  private static Plan plan(StreamIndex index, double speed, int from) {
    return new Planner(index, speed, Density.ALL).planFrom(from);
  }

  @Test
  void aStillSequenceAt3xShowsEightFramesAndDecodesTwoPictures() {
    StreamIndex index = displayedAs("I B B P" + " skipped".repeat(20));
    Plan plan = plan(index, 3, 0);
    assertThat(plan.shown()).hasSize(8);
    assertThat(decodedFrames(index, plan)).containsExactly(0, 3);
    assertThat(UnitMap.of(index, 0).stills()).containsExactly(new UnitMap.Still(1, 23, false));
  }

  @Test
  void aFrameInAStillSequenceNeedsNoSkippedPicture() {
    StreamIndex index = displayedAs("I P skipped skipped P P skipped skipped");
    assertThat(decodedFrames(index, plan(index, 1, 7))).containsExactly(0, 1, 4, 5);
  }

  @ParameterizedTest
  @CsvSource({"B BI I, 3, 1", "BI BI I, 2, 2", "BI B I, 4, 0"})
  void aJumpIntoAnOpenUnitStartsAtTheFirstFrameThatIsRight(
      String unit, int jumpFrame, int leadingIntra) {
    StreamIndex index = displayedAs("I P " + unit + " P");
    assertThat(UnitMap.of(index, 2))
        .extracting(UnitMap::jumpFrame, UnitMap::leadingIntra)
        .containsExactly(jumpFrame, leadingIntra);
  }

  @Test
  void biPicturesServeTheMiddleSpeed() {
    StreamIndex index = displayedAs("I B BI B P B BI B P");
    assertThat(decodedFrames(index, plan(index, 4, 0))).containsExactly(0, 4, 8);
    assertThat(decodedFrames(index, plan(index, 2, 0))).containsExactly(0, 2, 4, 6, 8);
  }

  @Test
  void reverseDecodesOnlyWhatTheShownFramesDependOn() {
    StreamIndex index = displayedAs("I B B P B B P P I B B P B B P P");
    Plan plan = plan(index, -8, 11);
    assertThat(plan.shown()).containsExactly(11, 0);
    assertThat(decodedFrames(index, plan)).containsExactly(0, 8, 11);
  }

  @Test
  void slowPlayShowsEveryFrame() {
    assertThat(plan(displayedAs("I B B P"), 1 / 16.0, 0).shown()).containsExactly(0, 1, 2, 3);
  }

  @Test
  void aThinPlanShowsOnlyItsKindOfPicture() {
    StreamIndex index = displayedAs("I B P B I B P");
    assertThat(new Planner(index, 1, Density.REFERENCES).planFrom(0).shown())
        .containsExactly(0, 2, 4, 6);
    assertThat(new Planner(index, 1, Density.RANDOM_ACCESS).planFrom(0).shown())
        .containsExactly(0, 4);
  }

  @Test
  void anH264ReferenceIsDecodedEvenIfNoListHasIt() {
    stream =
        Fixtures.open(
            folder.resolve("unused.264"), StreamWriter.write("sps\nIDR\nP\np\nP list0=-2"));
    assertThat(plan(stream.index(), 1, 3).decoded()).containsExactly(0, 1, 3);
  }
}
