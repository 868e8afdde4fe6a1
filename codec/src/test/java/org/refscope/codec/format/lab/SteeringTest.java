package org.refscope.codec.format.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.lab.file.LabFile;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.format.lab.ideas.MapSyntax;
import org.refscope.codec.format.lab.ideas.StoredMap;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.format.spi.Reading;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.Plan;
import org.refscope.codec.play.Planner;
import org.refscope.codec.play.Steering;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.experiments.Trial;

/** The player goes from map to map, and reads no byte of a picture that it does not decode. */
class SteeringTest {
  private static final int FRAMES = 60;
  private static final Switches FIVE_UNITS = Switches.USUAL.with(Switch.REFRESH_INTERVAL, 12);
  private static final byte[] STREAM = Labs.bytes(Labs.moving(FRAMES), FIVE_UNITS, Kernels.BEST, 1);
  private static final int SIGNATURE_BYTES = 8;

  private static long bytesOfNoPicture(Trial trial) {
    return trial.bytes() - trial.stream().index().totalBytes();
  }

  private static List<Rule> rulesOf(Trial trial) {
    return trial.stream().index().problems().stream().map(Problem::rule).toList();
  }

  /** The frames as a player that starts out trusting the maps gives them. */
  private static List<String> steered(Trial trial) {
    List<String> hashes = new ArrayList<>();
    Steering.run(
        InputFile.of(trial.stream()),
        Reading.MAPS,
        stream -> {
          stream.index().awaitComplete();
          List<String> all = Fixtures.hashes(stream, Engine.AUTO);
          Steering.confirm(stream);
          hashes.addAll(all);
        });
    return hashes;
  }

  /** The stream with its second map changed, and sealed anew. */
  private static Trial withSecondMap(UnaryOperator<StoredMap> change) {
    List<Unit> units = Unit.split(Arrays.copyOfRange(STREAM, SIGNATURE_BYTES, STREAM.length));
    SequenceHeader sequence = SequenceHeader.read(units.get(0), LabFile.VERSION);
    Unit second = units.stream().filter(unit -> unit.type() == Unit.Type.MAP).toList().get(1);
    units.set(
        units.indexOf(second),
        MapSyntax.write(change.apply(MapSyntax.read(second, sequence)), sequence));
    return trialOf(units);
  }

  private static Trial trialOf(List<Unit> units) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(STREAM, 0, SIGNATURE_BYTES);
    units.forEach(unit -> out.writeBytes(unit.toBytes()));
    return new Trial(out.toByteArray());
  }

  private static UnaryOperator<StoredMap> entry(int place, UnaryOperator<StoredMap.Entry> change) {
    return map -> {
      List<StoredMap.Entry> entries = new ArrayList<>(map.pictures());
      entries.set(place, change.apply(entries.get(place)));
      return new StoredMap(map.firstDisplay(), map.open(), entries, map.stills(), map.leadingBi());
    };
  }

  static List<UnaryOperator<StoredMap>> lies() {
    return List.of(
        entry(
            2,
            old -> StoredMap.Entry.of(old.copy(), old.sizeBytes(), old.display() + 1, old.uses())),
        entry(
            2,
            old ->
                StoredMap.Entry.of(
                    new StoredMap.Copy(old.copy().header(), old.sizeBytes() + 5),
                    old.sizeBytes() + 5,
                    old.display(),
                    old.uses())),
        entry(
            4, old -> StoredMap.Entry.of(old.copy(), old.sizeBytes(), old.display(), List.of(40))),
        entry(4, old -> StoredMap.Entry.of(old.copy(), old.sizeBytes(), old.display(), List.of())),
        map ->
            new StoredMap(
                map.firstDisplay(), map.open(), map.pictures().subList(0, 5), map.stills(), 0),
        map -> new StoredMap(map.firstDisplay(), !map.open(), map.pictures(), map.stills(), 0),
        map -> new StoredMap(map.firstDisplay(), map.open(), map.pictures(), map.stills(), 2),
        map ->
            new StoredMap(
                map.firstDisplay(),
                map.open(),
                map.pictures(),
                List.of(new StoredMap.Still(false, 0, 3)),
                0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 16, -1, -4})
  void playReadsTheMapsAndTheDecodedPicturesAndNothingElse(int speed) {
    try (Trial trial = new Trial(STREAM)) {
      StreamIndex index = trial.stream().index();
      Plan plan = new Planner(index, speed, Density.ALL).planFrom(speed > 0 ? 0 : FRAMES - 1);
      assertThat(trial.bytesMeasured(plan.shown()))
          .isEqualTo(plan.bytesRead(index) + bytesOfNoPicture(trial));
    }
  }

  @Test
  void aJumpReadsOnlyWhatItsFrameDependsOn() {
    try (Trial trial = new Trial(STREAM)) {
      StreamIndex index = trial.stream().index();
      for (int frame : List.of(0, 22, 48, 57)) {
        Plan plan = Plan.of(index, List.of(frame), 0);
        assertThat(trial.bytesMeasured(List.of(frame)))
            .isEqualTo(plan.bytesRead(index) + bytesOfNoPicture(trial));
      }
      assertThat(trial.bytesMeasured(List.of(48))).isLessThan(trial.bytes() / 4);
    }
  }

  @Test
  void paddingIsNeverRead() {
    Clip still = Labs.clip(64, 48, 50, (frame, x, y) -> Labs.texture(1, x, y));
    try (Trial trial = Labs.encode(still, Switches.USUAL.with(Switch.PAD_TO, 200))) {
      assertThat(trial.bytesMeasured(IntStream.range(0, 50).boxed().toList()))
          .isEqualTo(trial.pictures().get(0).location().sizeBytes() + bytesOfNoPicture(trial));
    }
  }

  @Test
  void withNoMapEveryHeaderIsRead() {
    try (Trial trial = Labs.encode(Labs.moving(FRAMES), FIVE_UNITS.with(Switch.MAP, "off"))) {
      long refresh = Labs.displayedAt(trial, 48).location().sizeBytes();
      assertThat(trial.bytesMeasured(List.of(48)) - refresh).isBetween(8L * FRAMES, 23L * FRAMES);
    }
  }

  @ParameterizedTest
  @MethodSource("lies")
  void aMapThatContradictsItsPicturesIsReportedAndChangesNoFrame(UnaryOperator<StoredMap> lie) {
    try (Trial honest = new Trial(STREAM);
        Trial lying = withSecondMap(lie)) {
      assertThat(lying.hashes()).isEqualTo(honest.hashes());
      assertThat(rulesOf(lying)).containsExactly(Rule.MAP_MISMATCH);
      assertThat(steered(lying)).containsExactlyElementsOf(honest.hashes().values());
    }
  }

  @Test
  void picturesThatHaveChangedPlacesContradictTheMap() {
    List<Unit> units = Unit.split(Arrays.copyOfRange(STREAM, SIGNATURE_BYTES, STREAM.length));
    Collections.swap(units, 3, 4);
    try (Trial swapped = trialOf(units)) {
      assertThat(rulesOf(swapped)).contains(Rule.MAP_MISMATCH);
      assertThat(swapped.stream().mappedInput().orElseThrow().mapsHold(() -> false)).isFalse();
    }
  }

  @Test
  void aCutIsNoMismatchAndTheMapsGiveTheSameFramesAsTheHeaders() {
    try (Trial whole = new Trial(STREAM)) {
      for (int victim = 1; victim < 22; victim++) {
        int picture = victim;
        try (Trial cut = whole.withoutPictures(other -> other == picture)) {
          assertThat(steered(cut)).isEqualTo(Fixtures.hashes(cut.stream(), Engine.AUTO));
          assertThat(rulesOf(cut)).doesNotContain(Rule.MAP_MISMATCH);
        }
      }
    }
  }
}
