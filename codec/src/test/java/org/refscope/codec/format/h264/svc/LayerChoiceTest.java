package org.refscope.codec.format.h264.svc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Stage;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.compare.FrameScore;
import org.refscope.codec.study.findings.DecodingCheck;
import org.refscope.codec.study.loss.Damage;
import org.refscope.codec.study.loss.Loss;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.codec.support.files.InputException;

/** A stream at a chosen layer: key pictures, seeking, blocks, loss, damage and refusals. */
class LayerChoiceTest {
  /** Pictures 0, 1 and 3 are key pictures; each quality layer adds 8 to the corner. */
  private static final String KEYS =
      String.join(
          ";",
          "sps svc refs=6 constrained-intra",
          "IDR temporal=0 key mbs=pcm:100",
          "IDR layer=0,1 key qp=28 mbs=base:2",
          "P poc=4 temporal=0 key mbs=skip,mv:5:3:0",
          "P layer=0,1 key qp=28 mbs=+base:2",
          "b poc=2 temporal=1 spatial",
          "b layer=0,1 temporal=1 qp=28 mbs=+base:2",
          "P poc=8 temporal=0 key mbs=skip,mv:-7:2:0",
          "P layer=0,1 key qp=28 mbs=+base:2",
          "b poc=6 temporal=1 spatial",
          "b layer=0,1 temporal=1 qp=28 mbs=+base:2");

  private LayerStreams streams;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    streams = new LayerStreams(folder);
  }

  @Test
  void keyPicturesArePredictedFromBaseRepresentationsAndTheRestFromEnhancedOnes() {
    assertThat(streams.corners(KEYS, "0,0")).containsExactly(100, 100, 100, 100, 100);
    assertThat(streams.corners(KEYS, "0,1")).containsExactly(108, 116, 108, 116, 108);
    assertThat(streams.corners(KEYS.replace(" key", ""), "0,1"))
        .containsExactly(108, 120, 116, 128, 124);
  }

  @Test
  void theBaseRepresentationOfAHigherDependencyIsItsOwnQualityZero() {
    String script =
        "sps svc;IDR mbs=pcm:100;IDR layer=1,0 key qp=28 mbs=base:1;IDR layer=1,1 key qp=28 mbs=base:5;P;P layer=1,0 key;P layer=1,1 key";
    assertThat(streams.corners(script, "1,1")).containsExactly(124, 104);
    try (VideoStream stream = streams.open(script, "1,1")) {
      assertThat(stream.picture(1).marking().references())
          .extracting(reference -> reference.entry().role())
          .containsExactly(BufferEntry.Role.BASE);
    }
  }

  @Test
  void jumpsAndTheAnalyzerGiveTheFramesOfAStraightDecode() {
    List<String> straight = streams.hashes(KEYS, "0,1");
    try (VideoStream stream = streams.open(KEYS, "0,1")) {
      for (int frame = straight.size() - 1; frame >= 0; frame--) {
        int picture = stream.index().pictureOfFrame(frame).number();
        try (FrameSource source =
            new FrameSource(stream, Engine.AUTO, FrameSource.DEFAULT_BUDGET_BYTES)) {
          assertThat(source.frame(picture).md5()).isEqualTo(straight.get(frame));
          BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
          assertThat(analyzer.reconstruct(picture, Stage.OUTPUT, source::frame).md5())
              .isEqualTo(straight.get(frame));
          assertThat(
                  analyzer.reconstruct(picture, Stage.RESIDUAL, source::frame).plane(0)[0] & 0xff)
              .isEqualTo(128 + 8);
        }
      }
    }
  }

  @Test
  void theInspectorTellsWhatEachLayerDid() {
    try (VideoStream stream = streams.open(KEYS, "0,1")) {
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      assertThat(analyzer.inspect(0, 0, 0).type()).isEqualTo("I_BL");
      BlockReport report = analyzer.inspect(3, 16, 0);
      assertThat(report.type()).isEqualTo("inferred Inter_16x16");
      assertThat(report.motion()).extracting(BlockReport.Motion::mvX).containsExactly(-7);
      assertThat(report.coefficients())
          .extracting(BlockReport.Coefficients::name)
          .containsExactly("D0Q1 Y 4×4 at (0, 0)");
      assertThat(report.coding().elements())
          .extracting(element -> element.transformBlock() + ": " + element.name())
          .containsSubsequence(
              "Layer D0Q0: mb_type",
              "Layer D0Q1: base_mode_flag",
              "Layer D0Q1 Y 4×4 at (0, 0): coeff_token");
      assertThat(report.coding().bits()).isEqualTo(report.bits());
      assertThat(report.coding().edges()).isNotEmpty();
      assertThat(
              report.derivation().stream()
                  .map(BlockReport.Step::sentence)
                  .collect(Collectors.joining("\n")))
          .containsSubsequence(
              "Layer D0Q0: P_L0_16x16",
              "Layer D0Q1",
              "Base mode",
              "added to those of the layer below",
              "base representations");
    }
  }

  @Test
  void lostEnhancementDriftsUpToTheNextKeyPictureOnly() {
    Damage withKeys = lose(KEYS);
    assertThat(withKeys.scores()).extracting(FrameScore::frame).containsExactly(1, 2, 3);
    assertThat(withKeys.scores()).noneMatch(FrameScore::same);
    assertThat(String.join(" ", withKeys.sentences()))
        .contains(
            "recovers at frame 4", "That frame is a key picture", "No layer was chosen", "D0Q1");
    assertThat(lose(KEYS.replace(" key", "")).recoveryFrame()).isEmpty();

    String cut = KEYS.replace("P layer=0,1 key qp=28 mbs=+base:2;b poc=2", "b poc=2");
    assertThat(streams.hashes(cut, "0,1").get(4)).isEqualTo(streams.hashes(KEYS, "0,1").get(4));
  }

  private Damage lose(String script) {
    try (VideoStream stream = streams.open(script, "0,0");
        LossStudy study = LossStudy.of(stream, new Loss(Set.of(1), true, 0), share -> {})) {
      return study.measure(share -> {});
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "P;P layer=0,1 lost;P layer=0,2 | 0,2 | a slice of layer D0Q2 cannot be read: it is predicted from layer D0Q1, which its access unit lacks",
        "P;P layer=1,0 count=3 | 1,0 | in layer D1Q0, 1 of its 4 macroblocks are in no slice",
        "P | 1,0 | layer D1Q0 is missing",
        "P;P layer=0,1 skipped=4 first=2 | 0,1 | in layer D0Q1, slice 0 is damaged: macroblock 3 at (16, 16): the slice goes on past",
        "P mbs=pcm:9;P layer=1,0 mbs=^mv:0:0:0 | 1,0 | the layer below has no such reference"
      })
  void damageIsFoundAtItsLayerAndNotBelowIt(String picture, String layer, String message) {
    String script =
        "sps svc;IDR;IDR layer=0,1;IDR layer=0,2;IDR layer=1,0;" + picture + ";P;P layer=1,0";
    assertThat(problems(script, "0,0")).isEmpty();
    assertThat(problems(script, layer)).singleElement().asString().contains(message);
  }

  @Test
  void aLayerThatChangesItsSizeInMidStreamIsReportedThere() {
    String script = "sps svc;IDR;IDR layer=1,0;sps svc layer-width=64;IDR;IDR layer=1,0 mbs=pcm:1";
    assertThat(problems(script, "1,0")).singleElement().asString().contains("spatial scalability");
  }

  private List<String> problems(String script, String layer) {
    try (VideoStream stream = streams.open(script, layer)) {
      DecodingCheck.run(stream, share -> {}, () -> false);
      return stream.index().problems().stream().map(Problem::message).toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sps svc layer-width=64;IDR;IDR layer=1,0 mbs=pcm:1 | 1,0 | layer D1Q0 is 64x32 and the base layer is 32x32; spatial scalability",
        "sps svc layer-shift=8;IDR;IDR layer=1,0 | 1,0 | extended spatial scalability",
        "sps svc fields;IDR top;IDR top layer=0,1 | 0,1 | interlaced coding (field pictures)",
        "sps svc mbaff;IDR;IDR layer=0,1 | 0,1 | interlaced coding (MBAFF)",
        "sps svc;IDR;IDR layer=0,1 | 0,2 | it has no layer D0Q2, only D0Q0 and D0Q1",
        "sps;IDR;P | 0,1 | it has no layer D0Q1, only the base layer",
        "sps mbaff;IDR | 0,1 | it has no layer D0Q1, only the base layer"
      })
  void whatIsNotDecodedIsRefusedByName(String script, String layer, String message) {
    assertThatThrownBy(() -> streams.open(script, layer))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(streams.hashes(script, "0,0")).isNotEmpty();
  }
}
