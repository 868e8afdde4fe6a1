package org.refscope.codec.study.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.format.lab.file.Cutter;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

class LossStudyTest {
  @TempDir Path folder;

  private static LossStudy lose(VideoStream stream, Integer... pictures) {
    return LossStudy.of(stream, new Loss(Set.of(pictures), false, 0), share -> {});
  }

  private VideoStream saved(LossStudy study) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    study.writeEdited(bytes);
    return Fixtures.open(
        folder.resolve("edited." + LossStudy.extensionFor(study.stream())), bytes.toByteArray());
  }

  @Test
  void aLostReferenceSpoilsWhatFollowsItUntilTheNextIdr() {
    String script =
        """
        sps refs=2
        IDR mbs=pcm:60
        P mbs=pcm:120
        P mbs=skip
        IDR mbs=pcm:200
        P mbs=skip
        """;
    try (VideoStream stream = Fixtures.open(folder.resolve("a.264"), StreamWriter.write(script));
        LossStudy study = lose(stream, 1)) {
      Damage damage = study.measure(share -> {});

      assertThat(damage.fates())
          .containsExactly(Fate.INTACT, Fate.LOST, Fate.AT_RISK, Fate.INTACT, Fate.INTACT);
      assertThat(damage.recoveryFrame()).hasValue(3);
      // The first picture stands in, so luma is 60 too dark.
      assertThat(damage.scores())
          .hasSize(2)
          .allSatisfy(
              score ->
                  assertThat(score.psnrDb(0)).isCloseTo(20 * Math.log10(255.0 / 60), within(1e-9)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clip.mp4",
        "clip.ts",
        "open-gop.264",
        "intra-refresh.264",
        "mbaff-cabac.264",
        "open-gop.265",
        "hevc.mp4",
        "open-gop.m2v",
        "version-1-layers.lab"
      })
  void framesCalledIntactComeOutOfTheEditedStreamUnchanged(String name) throws IOException {
    try (VideoStream stream = Fixtures.open(name)) {
      List<String> clean = Fixtures.hashes(stream, Engine.AUTO);
      for (int lost = 1; lost < Math.min(14, stream.index().pictureCount()); lost += 2) {
        try (LossStudy study = lose(stream, lost);
            VideoStream edited = saved(study)) {
          List<String> intact =
              IntStream.range(0, clean.size())
                  .filter(frame -> study.fates().get(frame) == Fate.INTACT)
                  .mapToObj(clean::get)
                  .toList();

          assertThat(edited.index().pictureCount()).isEqualTo(stream.index().pictureCount() - 1);
          assertThat(study.fates().get(stream.index().frameOf(lost))).isEqualTo(Fate.LOST);
          assertThat(Fixtures.hashes(edited, Engine.AUTO))
              .as("without picture " + lost)
              .containsAll(intact);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"open-gop.264", "open-gop.265", "open-gop.m2v"})
  void startingAtAnOpenGroupLosesOnlyItsLeadingPictures(String name) {
    try (VideoStream stream = Fixtures.open(name)) {
      int start = stream.index().randomAccessAfter(0);
      try (LossStudy study = LossStudy.of(stream, new Loss(Set.of(), false, start), share -> {})) {
        Damage damage = study.measure(share -> {});

        assertThat(damage.fates().get(0)).isEqualTo(Fate.BEFORE_START);
        assertThat(damage.recoveryFrame()).hasValue(stream.index().frameOf(start));
      }
    }
  }

  @Test
  void aLostEnhancementKeepsItsPictureAndLowersItsQuality() throws IOException {
    try (VideoStream stream = Fixtures.open("version-1-layers.lab");
        LossStudy study = LossStudy.of(stream, new Loss(Set.of(0), true, 0), share -> {});
        VideoStream edited = saved(study)) {
      Damage damage = study.measure(share -> {});

      assertThat(damage.fates()).startsWith(Fate.AT_RISK).doesNotContain(Fate.LOST);
      assertThat(damage.scores().get(0).psnrDb()).isBetween(20.0, 60.0);
      assertThat(edited.index().picture(0).layering().layers()).hasSize(1);
      assertThat(edited.index().picture(1).layering().layers()).hasSize(2);
    }
  }

  @Test
  void theEnhancementOfADamagedPictureDoesNotGoToThePictureBeforeIt() throws IOException {
    Path file = folder.resolve("damaged.lab");
    try (VideoStream whole = Fixtures.open("version-1-layers.lab")) {
      Files.write(file, Cutter.cut(whole.file(), picture -> false, picture -> picture == 1));
    }
    byte[] bytes = Files.readAllBytes(file);
    try (VideoStream stream = Fixtures.open(file, bytes)) {
      bytes[(int) stream.index().picture(2).location().offsetBytes()] = 0;
    }
    try (VideoStream stream = Fixtures.open(folder.resolve("a.lab"), bytes);
        LossStudy study = lose(stream, stream.index().pictureCount() - 1);
        VideoStream edited = saved(study)) {
      assertThat(stream.index().picture(1).layering().layers()).hasSize(1);
      assertThat(edited.index().picture(1).layering().layers()).hasSize(1);
    }
  }
}
