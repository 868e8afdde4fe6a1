package org.refscope.codec.format.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.format.lab.decode.LabState;
import org.refscope.codec.format.lab.file.LabFile;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.format.lab.ideas.MapSyntax;
import org.refscope.codec.format.lab.ideas.StoredMap;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.Picture;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.Plan;
import org.refscope.codec.play.Planner;
import org.refscope.codec.play.UnitMap;
import org.refscope.codec.study.experiments.Trial;

class UnitMapTest {
  @TempDir Path folder;

  private static Plan plan(Trial trial, double speed, int from) {
    return new Planner(trial.stream().index(), speed, Density.ALL).planFrom(from);
  }

  private static List<String> decodedKinds(Trial trial, double speed) {
    return plan(trial, speed, 0).decoded().stream()
        .map(number -> trial.pictures().get(number).kind())
        .toList();
  }

  /** Moves for six frames, then stands. */
  private static Clip stopping(int frames) {
    return Labs.clip(
        64, 48, frames, (frame, x, y) -> Labs.texture(1, x + Math.min(frame, 6) * 0.7, y));
  }

  private List<StoredMap> mapsOf(byte[] stream) throws IOException {
    try (LabFile file = new LabFile(Files.write(folder.resolve("a.lab"), stream))) {
      return Stream.generate(file::next)
          .takeWhile(Objects::nonNull)
          .map(LabFile.Piece::unit)
          .filter(unit -> unit.type() == Unit.Type.MAP)
          .map(unit -> MapSyntax.read(unit, file.sequence()))
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"on", "off"})
  void twentySkippedPicturesCostNothingAtThreeTimesTheSpeed(String map) {
    String skipped =
        IntStream.range(4, 24).mapToObj(display -> " S" + display).collect(Collectors.joining());
    try (Trial trial =
        Labs.written("R0 P3 b1 b2" + skipped, Switches.USUAL.with(Switch.MAP, map))) {
      assertThat(plan(trial, 3, 0).shown()).hasSize(8);
      assertThat(plan(trial, 3, 0).decoded())
          .map(trial.stream().index()::frameOf)
          .containsExactly(0, 3);
      assertThat(trial.pictures().get(10).location().sizeBytes()).isLessThanOrEqualTo(7);
      assertThat(LabState.of(trial.pictures().get(10)).mapped()).isEqualTo(map.equals("on"));
    }
  }

  @ParameterizedTest
  @CsvSource({"R0 R3 b1 BI2,2,1", "R0 R3 BI1 BI2,1,2", "R0 R3 BI1 b2,3,0"})
  void aJumpIntoAnOpenUnitStartsAtTheBiPicturesDirectlyBeforeIt(
      String structure, int jumpFrame, int leadingBi) throws IOException {
    byte[] stream =
        Labs.bytes(Labs.moving(4), Switches.USUAL.withStructure(structure), Kernels.BEST, 1);
    try (Trial trial = new Trial(stream)) {
      UnitMap unit = UnitMap.of(trial.stream().index(), 1);
      assertThat(unit.jumpFrame()).isEqualTo(jumpFrame);
      assertThat(mapsOf(stream).get(1).leadingBi()).isEqualTo(leadingBi);
      assertThat(mapsOf(stream).get(1).open()).isEqualTo(unit.open());
    }
  }

  @Test
  void biPicturesServeTwiceTheSpeed() {
    try (Trial trial = Labs.encode(Labs.moving(9), Switches.USUAL.with(Switch.BI, "on"))) {
      assertThat(IntStream.range(0, 9).mapToObj(frame -> Labs.displayedAt(trial, frame).letter()))
          .containsExactly("R", "b", "BI", "b", "P", "b", "BI", "b", "P");
      assertThat(decodedKinds(trial, 4)).containsExactly("refresh", "P", "P");
      assertThat(decodedKinds(trial, 2)).containsExactly("refresh", "P", "BI", "P", "BI");
    }
  }

  @Test
  void aGradualStillSharpensAndIsDecodedOnlyUpToTheWantedFrame() throws IOException {
    byte[] stream =
        Labs.bytes(stopping(16), Switches.USUAL.with(Switch.STILL, "gradual"), Kernels.BEST, 1);
    try (Trial trial = new Trial(stream)) {
      double[] psnrDb = trial.psnrByFrame(stopping(16));
      assertThat(psnrDb[7]).isGreaterThan(psnrDb[6]).isLessThan(psnrDb[8]);
      assertThat(psnrDb[15]).isEqualTo(psnrDb[8]);
      assertThat(plan(trial, 1, 15).decoded())
          .map(trial.stream().index()::frameOf)
          .containsExactly(0, 6, 7, 8);
      assertThat(plan(trial, -64, 7).decoded())
          .map(trial.stream().index()::frameOf)
          .containsExactly(0, 6, 7);
      assertThat(UnitMap.of(trial.stream().index(), 0).stills())
          .containsExactly(new UnitMap.Still(1, 15, true));
      assertThat(mapsOf(stream).get(0).stills()).containsExactly(new StoredMap.Still(true, 1, 15));
    }
  }

  @Test
  void aStillOfSkippedPicturesAloneIsStoredAsComplete() throws IOException {
    byte[] stream = Labs.bytes(stopping(16), Switches.USUAL, Kernels.BEST, 1);
    assertThat(mapsOf(stream).get(0).stills()).containsExactly(new StoredMap.Still(false, 1, 15));
  }

  @ParameterizedTest
  @CsvSource({"16,0", "16,1", "16,3", "17,2", "10,7"})
  void theEncoderCodesTheLastPicturesBeforeARefreshAsBi(int interval, int count)
      throws IOException {
    Switches switches =
        Switches.USUAL
            .with(Switch.REFRESH_INTERVAL, interval)
            .with(Switch.BI, "leading")
            .with(Switch.LEADING_BI, count);
    byte[] stream = Labs.bytes(Labs.moving(20), switches, Kernels.BEST, 1);
    try (Trial whole = new Trial(stream)) {
      int refresh = Labs.displayedAt(whole, interval).number();
      assertThat(whole.pictures())
          .filteredOn(picture -> picture.kind().equals("BI"))
          .hasSize(count);
      assertThat(mapsOf(stream).get(1).leadingBi()).isEqualTo(count);
      assertThat(UnitMap.of(whole.stream().index(), refresh).jumpFrame())
          .isEqualTo(interval - count);
      try (Trial tail = whole.withoutPictures(picture -> picture < refresh)) {
        assertThat(tail.hashes()).isEqualTo(whole.hashes().tailMap(interval - count));
      }
    }
  }

  @Test
  void paddingGoesIntoSkippedPicturesOnly() {
    try (Trial plain = Labs.encode(stopping(50), Switches.USUAL);
        Trial padded = Labs.encode(stopping(50), Switches.USUAL.with(Switch.PAD_TO, 200))) {
      assertThat(padded.bytes()).isBetween(50_000L, 50_500L);
      for (Picture picture : padded.pictures()) {
        assertThat(
                picture.location().sizeBytes()
                    > plain.pictures().get(picture.number()).location().sizeBytes())
            .isEqualTo(picture.kind().equals("skipped"));
      }
      assertThat(padded.hashes()).isEqualTo(plain.hashes());
    }
  }

  @Test
  void bSkippedPicturesRepeatTheReferenceOnTheirSide() {
    try (Trial trial = Labs.written("R0 P3 s1< s2>")) {
      Map<Integer, String> hashes = trial.hashes();
      assertThat(List.of(hashes.get(1), hashes.get(2)))
          .containsExactly(hashes.get(0), hashes.get(3))
          .doesNotHaveDuplicates();
      assertThat(trial.pictures().get(2).reference()).isFalse();
    }
  }

  @Test
  void theEncoderSkipsADoubledFrame() {
    try (Trial trial =
        Labs.encode(
            Labs.clip(64, 48, 9, (frame, x, y) -> Labs.texture(1, x + frame / 2, y)),
            Switches.USUAL)) {
      assertThat(Labs.displayedAt(trial, 3).kind()).isEqualTo("B-skipped");
    }
  }

  @Test
  void theMapLeavesOutAListedPictureThatNoBlockUses() {
    Clip twoScenes =
        Labs.clip(
            64,
            48,
            4,
            (frame, x, y) -> frame == 1 ? 255 : Labs.texture(1, x + Math.min(frame, 2), y));
    for (String map : List.of("on", "off")) {
      try (Trial trial =
          Labs.encode(
              twoScenes, Switches.USUAL.withStructure("R0 I1 I2 P3").with(Switch.MAP, map))) {
        assertThat(plan(trial, 1, 3).decoded().contains(1)).isEqualTo(map.equals("off"));
      }
    }
  }
}
