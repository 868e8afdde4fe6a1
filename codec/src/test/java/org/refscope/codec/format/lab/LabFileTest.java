package org.refscope.codec.format.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.Location;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.codec.support.files.InputException;

class LabFileTest {
  private static final byte[] STREAM =
      Labs.bytes(
          Labs.moving(20),
          Switches.USUAL.with(Switch.LAYERS, 2).with(Switch.REFRESH_INTERVAL, 8),
          Kernels.BEST,
          1);

  @TempDir Path folder;

  private VideoStream open(byte[] bytes) {
    return Fixtures.open(folder.resolve("a.lab"), bytes);
  }

  private static byte[] changed(int at, int value) {
    byte[] copy = STREAM.clone();
    copy[at] = (byte) value;
    return copy;
  }

  /**
   * Files that users have stored must decode alike for ever; each picture's checksum holds them to
   * that.
   */
  @ParameterizedTest
  @CsvSource({
    "fixtures/version-1-layers.lab,24",
    "fixtures/version-1-structure.lab,16",
    "fixtures/version-1-still.lab,24"
  })
  void filesOfVersionOneStillDecode(String name, int frames) {
    try (VideoStream stream = Fixtures.open("../" + name)) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).hasSize(frames);
      assertThat(stream.index().problems()).isEmpty();
    }
  }

  @Test
  void aFileThatCannotBeUsedIsRefusedWithItsCause() {
    assertThatThrownBy(() -> open(changed(7, 3)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.lab", "version 3", "newer Refscope");
    assertThatThrownBy(() -> open(changed(1, 'X'))).hasMessageContaining("signature at byte 0");
    assertThatThrownBy(() -> open(changed(12, 0x55)))
        .hasMessageContaining("sequence header at byte 8");
    assertThatThrownBy(() -> open(new byte[0])).hasMessageContaining("empty");
  }

  @Test
  void damageInsideAPictureFailsItsChecksumAndEndsAtTheNextRefresh() {
    List<String> clean;
    Location hit;
    try (VideoStream stream = open(STREAM)) {
      clean = Fixtures.hashes(stream, Engine.AUTO);
      hit = stream.index().picture(0).location();
    }
    try (VideoStream stream =
        open(changed((int) hit.offsetBytes() + 60, ~STREAM[(int) hit.offsetBytes() + 60]))) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO).subList(8, 20))
          .isEqualTo(clean.subList(8, 20));
      assertThat(stream.index().problemsOf(0).get(0).describe())
          .contains("at byte " + hit.offsetBytes(), "picture hash of its base layer");
    }
    try (VideoStream stream = open(changed((int) hit.offsetBytes() + 1, 0x7f))) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(clean.subList(8, 20));
      assertThat(stream.index().problems().get(0).describe())
          .contains("at byte " + hit.offsetBytes(), "no whole unit");
    }
  }

  @Test
  void aFileThatIsCutShortPlaysAsFarAsItGoes() {
    try (VideoStream stream = open(Arrays.copyOf(STREAM, STREAM.length * 3 / 4))) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).hasSizeBetween(9, 19);
      assertThat(stream.index().problems())
          .anyMatch(problem -> problem.message().contains("cut short"));
    }
  }

  /**
   * Changes payloads and frames them anew, or the check bytes would keep the damage from the
   * parsers.
   */
  @ParameterizedTest
  @MethodSource("org.refscope.codec.format.lab.RoundTripTest#seeds")
  void anyDamageIsReportedOrRefusedAndNothingElse(int seed) {
    Random random = new Random(seed * 613L);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(STREAM, 0, 8);
    for (Unit unit : Unit.split(Arrays.copyOfRange(STREAM, 8, STREAM.length))) {
      byte[] payload = unit.payload().clone();
      boolean hit =
          unit.type() != Unit.Type.SEQUENCE && payload.length > 0 && random.nextInt(6) == 0;
      if (hit) {
        payload[random.nextInt(Math.min(payload.length, random.nextBoolean() ? 5 : 500))] ^=
            (byte) (1 << random.nextInt(8));
      }
      out.writeBytes(
          hit && random.nextInt(4) == 0 ? new byte[0] : new Unit(unit.type(), payload).toBytes());
    }
    try (VideoStream stream = open(out.toByteArray())) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).hasSize(stream.index().frameCount());
      BlockAnalyzer analyzer = stream.newBlockAnalyzer().orElseThrow();
      for (int picture : random.ints(8, 0, stream.index().pictureCount()).toArray()) {
        assertThat(analyzer.inspect(picture, 20, 20).block().contains(20, 20)).isTrue();
        assertThat(Explanations.ofPicture(stream, picture)).isNotEmpty();
      }
      assertThat(stream.index().problems()).allMatch(problem -> problem.offsetBytes() > 0);
    } catch (InputException refused) {
      assertThat(refused).hasMessageContaining("no lab picture that can be shown");
    }
  }
}
