package org.refscope.codec.format.slots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.refscope.codec.format.slots.SlotStreams.errors;
import static org.refscope.codec.format.slots.SlotStreams.inherited;
import static org.refscope.codec.format.slots.SlotStreams.peerHashes;
import static org.refscope.codec.format.slots.SlotStreams.slotsAfter;
import static org.refscope.codec.format.slots.SlotStreams.step;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.av1.Av1Writer;
import org.refscope.codec.format.vp9.Vp9Writer;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SlotEvent;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Plan;
import org.refscope.codec.play.Planner;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.compare.FrameScore;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.codec.study.findings.DecodingCheck;
import org.refscope.codec.study.findings.Findings;
import org.refscope.codec.study.loss.Fate;
import org.refscope.codec.study.loss.Loss;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.codec.support.bits.SyntaxElement;
import org.refscope.codec.support.bits.UnitListing;

/** Real encoders' streams, against what other decoders made of them. */
class SlotFixturesTest {
  @TempDir Path folder;

  static List<String> fixtures() {
    return List.of(
        "av1-forward-key.ivf",
        "av1-frame-ids.ivf",
        "av1-grain-tiles.obu",
        "av1-superres-annexb.obu",
        "vp9-altref.ivf",
        "vp9-layers.ivf",
        "vp8-altref.ivf",
        "vp8-layers.ivf");
  }

  private static VideoStream open(String fixture) {
    return Fixtures.open("slots/" + fixture);
  }

  private static FrameSource sourceOf(VideoStream stream, long budgetBytes) {
    return new FrameSource(stream, Engine.AUTO, budgetBytes);
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void everyFrameIsExactInAnyOrderAndNothingIsFound(String fixture) {
    List<String> expected = peerHashes(fixture);
    try (VideoStream stream = open(fixture);
        FrameSource source = sourceOf(stream, 1)) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(expected);
      List<Integer> pictures =
          IntStream.range(0, stream.pictureCount())
              .boxed()
              .collect(Collectors.toCollection(ArrayList::new));
      Collections.shuffle(pictures, new Random(16));
      for (int picture : pictures) {
        int frame = stream.index().frameOf(picture);
        if (frame != StreamIndex.NOT_SHOWN) {
          assertThat(source.frame(picture).md5())
              .as("picture %d", picture)
              .isEqualTo(expected.get(frame));
        }
      }
      DecodingCheck.run(stream, share -> {}, () -> false);
      assertThat(Findings.of(stream)).allMatch(finding -> finding.rule() == Rule.UNUSED_REFERENCE);
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void theSyntaxViewReadsEveryHeaderToItsEnd(String fixture) {
    try (VideoStream stream = open(fixture)) {
      List<String> names =
          IntStream.range(0, stream.pictureCount())
              .mapToObj(stream::picture)
              .flatMap(picture -> stream.syntaxOf(picture).stream())
              .flatMap(unit -> unit.root().flattened())
              .map(SyntaxElement::name)
              .toList();
      assertThat(names)
          .doesNotContain("unreadable", UnitListing.REMAINING)
          .containsAnyOf("reduced_tx_set", "padding", "prob_gf");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "av1-forward-key.ivf, 29",
    "av1-frame-ids.ivf, 1",
    "vp9-altref.ivf, 1",
    "vp8-altref.ivf, 1"
  })
  void aPictureThatIsNeverShownStillHasItsSamples(String fixture, int picture) {
    try (VideoStream stream = open(fixture);
        FrameSource source = sourceOf(stream, 1 << 20)) {
      assertThat(stream.index().frameOf(picture)).isEqualTo(StreamIndex.NOT_SHOWN);

      Frame hidden = source.frame(picture);
      // It is a filtered copy of a frame that comes later.
      assertThat(
              IntStream.range(0, stream.index().frameCount())
                  .mapToDouble(
                      frame ->
                          FrameScore.of(
                                  frame,
                                  hidden,
                                  source.frame(stream.index().pictureOfFrame(frame).number()))
                              .psnrDb())
                  .max()
                  .orElseThrow())
          .isGreaterThan(28);
    }
  }

  @Test
  void aHiddenAv1PictureThatCannotBeShownEarlyIsLeftToOurDecoder() {
    byte[] written =
        Av1Writer.write(
            "sequence grain;KEY;INTER hidden unshowable refresh=1;INTER hidden refresh=2;KEY hidden refresh=3;INTER hidden;INTER");
    try (VideoStream stream = Fixtures.open(folder.resolve("grain.ivf"), written)) {
      assertThat(errors(stream)).isEmpty();
      assertThat(IntStream.range(0, 6).filter(number -> stream.suitsFfmpeg(stream.picture(number))))
          .containsExactly(0, 2, 5);
    }
  }

  @Test
  void aSuperframeOfTwoShownFramesGivesOnlyTheSecond() {
    byte[] joined =
        Ivf.edited(
            Fixtures.bytes("slots/vp9-layers.ivf"),
            packets ->
                packets.set(0, Vp9Writer.superframe(List.of(packets.remove(0), packets.get(0)))));
    List<String> expected = peerHashes("vp9-layers.ivf");
    try (VideoStream stream = Fixtures.open(folder.resolve("joined.ivf"), joined);
        FrameSource source = sourceOf(stream, 1)) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO))
          .isEqualTo(expected.subList(1, expected.size()));
      assertThat(source.frame(0).md5()).isEqualTo(expected.get(0));
    }
  }

  @Test
  void vp8CopiesTheOldGoldenFrameToAltref() {
    try (VideoStream stream = open("vp8-altref.ivf")) {
      assertThat(slotsAfter(stream, 1)).isEqualTo("0 0 1");
      assertThat(step(stream, 2).bindings())
          .map(SlotStep.Binding::signBias)
          .containsExactly(false, false, true);
      assertThat(inherited(stream, 2)).contains("probabilities<1");
      int golden =
          IntStream.range(2, 17)
              .filter(picture -> step(stream, picture).refreshes(1))
              .findFirst()
              .orElseThrow();
      assertThat(slotsAfter(stream, golden)).isEqualTo(golden + " " + golden + " 0");
      assertThat(step(stream, golden).events())
          .map(SlotEvent::sentence)
          .contains(
              "Picture 0 is copied to altref: copy_buffer_to_alternate is 2, which copies golden");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"vp9-layers.ivf", "vp8-layers.ivf"})
  void fastPlayLeavesOutTheTopTemporalLayer(String fixture) {
    try (VideoStream stream = open(fixture)) {
      Plan plan = new Planner(stream.index(), 2, Density.ALL).planFrom(0);
      assertThat(plan.decoded()).hasSize(16).allMatch(picture -> picture % 2 == 0);
    }
  }

  @Test
  void aJumpPastAForwardKeyFrameDecodesNoLeadingFrame() {
    try (VideoStream stream = open("av1-forward-key.ivf")) {
      assertThat(new Planner(stream.index(), 1, Density.ALL).planFrom(17).decoded())
          .startsWith(1, 24, 25);
      assertThat(Explanations.ofPicture(stream, 5))
          .anyMatch(line -> line.startsWith("The KEY picture I16 starts an open GOP"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "av1-forward-key.ivf, 9",
    "av1-superres-annexb.obu, 5",
    "vp9-altref.ivf, 4",
    "vp9-layers.ivf, 2",
    "vp8-altref.ivf, 5",
    "vp8-layers.ivf, 3"
  })
  void aLossChangesNoFrameThatIsCalledIntact(String fixture, int lost) {
    try (VideoStream stream = open(fixture);
        LossStudy study = LossStudy.of(stream, new Loss(Set.of(lost), false, 0), share -> {})) {
      ByteArrayOutputStream edited = new ByteArrayOutputStream();
      assertThatCode(() -> study.writeEdited(edited)).doesNotThrowAnyException();
      List<String> clean = peerHashes(fixture);
      List<String> intact =
          IntStream.range(0, clean.size())
              .filter(frame -> study.fates().get(frame) == Fate.INTACT)
              .mapToObj(clean::get)
              .toList();
      try (VideoStream damaged =
          Fixtures.open(folder.resolve("edited.ivf"), edited.toByteArray())) {
        assertThat(intact).isNotEmpty().hasSizeLessThan(clean.size());
        assertThat(Fixtures.hashes(damaged, Engine.AUTO)).containsSubsequence(intact);
      }
    }
  }

  @Test
  void losingATemporalLayerTakesThoseAboveItToo() {
    byte[] written =
        Av1Writer.write(
            "sequence;KEY;INTER temporal=2;INTER temporal=1 refresh=1;INTER temporal=2 refs=1;INTER refresh=0");
    try (VideoStream stream = Fixtures.open(folder.resolve("layers.ivf"), written);
        LossStudy study =
            LossStudy.of(
                stream, new Loss(Loss.ofTemporalLayer(stream.index(), 1), false, 0), share -> {})) {
      assertThat(study.fates())
          .containsExactly(Fate.INTACT, Fate.LOST, Fate.LOST, Fate.LOST, Fate.INTACT);
      assertThatThrownBy(() -> Loss.ofTemporalLayer(stream.index(), 3))
          .hasMessage("there is no temporal layer 3: the stream has layers 0 to 2");
    }
  }
}
