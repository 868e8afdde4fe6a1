package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.app.command.RefscopeCommand;
import org.refscope.codec.format.h264.writer.StreamWriter;

class CommandLineTest {
  private static final Path CLIP = Run.fixture("clip.mp4");

  @TempDir Path folder;

  private Path written(String script) throws IOException {
    return Files.write(folder.resolve("written.264"), StreamWriter.write(script));
  }

  @Test
  void aMistypedCommandIsNotTakenForOneOfSeveralFiles() {
    Run run = Run.of("inof", Run.SAMPLE);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("'inof' is neither a command nor a file");
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(Run.of("--help").out())
        .contains("info", "pictures", "vectors", "decode", "explain", "plan", "snapshot");
    assertThat(Run.of("decode", "--help").out()).contains("--reverse");
    assertThat(Run.of("--version").lines())
        .singleElement()
        .asString()
        .matches("Refscope \\d+\\.\\d+\\.\\d+");
  }

  @Test
  void infoHasTheContractsFields() {
    JsonNode info = Run.of("info", CLIP, "--format", "json").json().get(0);
    assertThat(
            Stream.of(
                    "codec",
                    "width",
                    "height",
                    "frames",
                    "pictures",
                    "rotation",
                    "sound",
                    "depth",
                    "profile",
                    "frameRate")
                .map(name -> info.get(name).asText()))
        .containsExactly("h264", "120", "68", "24", "24", "0", "true", "blocks", "High", "25.0");
  }

  @Test
  void aRateThatNothingStatesIsNull() throws IOException {
    assertThat(
            Run.of("info", written("sps\nIDR"), "--format", "json")
                .json()
                .get(0)
                .get("frameRate")
                .isNull())
        .isTrue();
  }

  @Test
  void picturesGivesListsMarkingAndEvents() throws IOException {
    Path file = written("sps refs=2\nIDR long-term\nP poc=4\nb poc=2 list0=L0 list1=-1");
    JsonNode picture = Run.of("pictures", file, "--format", "jsonl").json().get(2);
    assertThat(
            Stream.of(
                    "decode",
                    "display",
                    "poc",
                    "type",
                    "list0",
                    "list1",
                    "shortTerm",
                    "longTerm",
                    "waiting")
                .map(name -> picture.get(name).toString()))
        .containsExactly("2", "1", "2", "\"B\"", "[0]", "[4]", "[4]", "[0]", "[2]");
    assertThat(picture.get("offset").asLong() + picture.get("bytes").asLong())
        .isEqualTo(Files.size(file));
    assertThat(picture.at("/events/0/clause").asText()).isEqualTo("C.4.5.2");
    assertThat(Run.of("pictures", file, "--format", "csv").lines())
        .hasSize(4)
        .first()
        .asString()
        .startsWith("decode,display,poc,type,kind");
    assertThat(Run.of("pictures", file).lines().get(1)).containsPattern("^0 +0 +0 +IDR +frame");
  }

  @Test
  void vectorsIncludeDerivedOnes() throws IOException {
    assertThat(
            Run.of(
                    "vectors",
                    written("sps width=16 height=16\nIDR\nP poc=6 mbs=mv:12:-6:0\nb poc=2"))
                .lines())
        .containsExactly(
            "decode,x,y,width,height,list,ref_poc,mv_x,mv_y,mode,ref_idx,ref_marking,structure,ref_picture",
            "1,0,0,16,16,0,0,12,-6,coded,0,short-term,frame,0",
            "2,0,0,16,16,0,0,4,-2,skip,0,short-term,frame,0",
            "2,0,0,16,16,1,6,-8,4,skip,0,short-term,frame,1");
  }

  @Test
  void explainTellsOfTheBufferOrOfABlock() {
    assertThat(Run.of("explain", Run.SAMPLE, "--picture", 126).out())
        .contains("B118 dropped", "sliding window, 8.2.5.3", "predicted from long-term I0");
    assertThat(Run.of("explain", Run.SAMPLE, "--picture", 126, "--at", "20,20").out())
        .contains("Long-term rule", "8.4.1.2.3");
  }

  @Test
  void aRangeInReverseIsTheSameFramesBackwards() {
    List<String> all = Run.of("decode", CLIP, "--hashes").lines();
    assertThat(
            Run.of(
                    "decode",
                    CLIP,
                    "--hashes",
                    "--from",
                    7,
                    "--frames",
                    3,
                    "--reverse",
                    "--engine",
                    "own")
                .lines())
        .containsExactly(all.get(9), all.get(8), all.get(7));
  }

  @Test
  void aY4mFileHoldsTheSameFrames() {
    Path out = folder.resolve("out.y4m");
    assertThat(Run.of("decode", Run.fixture("422-10bit.264"), "-o", out).status()).isZero();
    assertThat(Run.of("decode", out, "--hashes").lines())
        .isEqualTo(Run.of("decode", Run.fixture("422-10bit.264"), "--hashes").lines());
  }

  @Test
  void pngFilesAreNumbered() throws IOException {
    Run.of("decode", CLIP, "-o", folder.resolve("f.png"), "--from", 22).lines();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("f-000022.png", "f-000023.png");
    assertThat(ImageIO.read(folder.resolve("f-000022.png").toFile()).getWidth()).isEqualTo(120);
  }

  @Test
  void anOutputAppearsWholeOrNotAtAllAndNeverOverTheInput() throws IOException {
    Path file = written("sps\nIDR\nsps width=48\nIDR");
    assertThat(Run.of("decode", file, "-o", folder.resolve("out.y4m")).err())
        .contains("format changes at frame 1");
    assertThat(folder.toFile().list()).containsExactly("written.264");
    Path link = Files.createLink(folder.resolve("same.yuv"), file);
    assertThat(Run.of("decode", file, "-o", link).err()).contains("never overwritten");
    assertThat(Run.of("decode", file, "-o", folder.resolve("absent/out.yuv")).err())
        .contains("its folder does not exist");
  }

  @Test
  void planListsFramesAndPictures() throws IOException {
    Path file = written("sps\nIDR\nP poc=4\nb poc=2\nP poc=8\nb poc=6");
    JsonNode plan = Run.of("plan", file, "--speed", "-2", "--format", "json").json().get(0);
    assertThat(List.of(plan.get("shown").toString(), plan.get("decoded").toString()))
        .containsExactly("[4,2,0]", "[0,1,3]");
    assertThat(Run.of("plan", file, "--speed", "1/16").lines().get(0))
        .contains("1/16×", "decodes 5 of 5 pictures");
  }

  @Test
  void aSnapshotHasThePicturesSizeAndItsOverlay() throws IOException {
    Run.of("snapshot", Run.SAMPLE, "--picture", 126, "-o", folder.resolve("plain.png")).lines();
    Run.of(
            "snapshot",
            Run.SAMPLE,
            "--picture",
            126,
            "--overlay",
            "modes",
            "-o",
            folder.resolve("modes.png"))
        .lines();
    Run.of("decode", Run.SAMPLE, "--from", 126, "--frames", 1, "-o", folder.resolve("%d.png"))
        .lines();
    BufferedImage plain = ImageIO.read(folder.resolve("plain.png").toFile());
    assertThat(List.of(plain.getWidth(), plain.getHeight())).containsExactly(768, 432);
    assertThat(plain.getRGB(400, 200))
        .isEqualTo(ImageIO.read(folder.resolve("126.png").toFile()).getRGB(400, 200))
        .isNotEqualTo(ImageIO.read(folder.resolve("modes.png").toFile()).getRGB(400, 200));
  }

  @Test
  void aWindowSnapshotHasTheSizeAskedFor() throws IOException {
    Run.of(
            "snapshot",
            CLIP,
            "--picture",
            2,
            "--window",
            "--size",
            "1280x720",
            "-o",
            folder.resolve("window.png"))
        .lines();
    BufferedImage image = ImageIO.read(folder.resolve("window.png").toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(1280, 720);
  }

  @Test
  void unusableInputGetsOneLineAndStatus3() {
    Path absent = folder.resolve("absent.mp4");
    assertThat(Run.of("info", absent))
        .isEqualTo(
            new Run(3, "", "refscope: " + absent + ": no such file" + System.lineSeparator()));
    assertThat(Run.of("vectors", Run.fixture("slots/vp8-altref.ivf")))
        .extracting(Run::status, run -> run.err().contains("buffer depth"))
        .containsExactly(3, true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "decode|either --hashes or -o",
        "decode --hashes --from 24|frames 0 to 23",
        "explain --picture 99|pictures 0 to 23",
        "explain --picture -1|from 0 up",
        "explain --picture 0 --at 999,0|outside I0",
        "plan --speed 0|from 1/16 to 64",
        "snapshot --picture 0 -o x.png --overlay qp,bits|choose one"
      })
  void wrongUsageGetsStatus2(String words, String message) {
    Run run = Run.of(Stream.concat(Stream.of(words.split(" ")), Stream.of(CLIP)).toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aClosedPipeEndsQuietly() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(
            RefscopeCommand.execute(new String[] {"vectors", Run.SAMPLE.toString()}, closed, err))
        .isZero();
    assertThat(err.size()).isZero();
  }

  @Test
  void damageIsAWarningWithItsPlace() throws IOException {
    Run run = Run.of("decode", written("sps\nIDR\nP lost\nP"), "--hashes");
    assertThat(run.lines()).hasSize(2);
    assertThat(run.err()).containsPattern("warning: .*picture 1 at byte \\d+: frame_num jumps");
  }
}
