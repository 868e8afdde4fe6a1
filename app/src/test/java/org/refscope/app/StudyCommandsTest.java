package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.format.h264.writer.StreamWriter;

class StudyCommandsTest {
  private static final Path CLIP = Run.fixture("clip.mp4");

  @TempDir Path folder;

  private static String hashes() {
    return Run.of("decode", CLIP, "--hashes").out();
  }

  private Path decoded(String name) {
    Path file = folder.resolve(name);
    assertThat(Run.of("decode", CLIP, "-o", file).status()).isZero();
    return file;
  }

  private Run compareWithList(String text) throws IOException {
    return Run.of("compare", CLIP, Files.writeString(folder.resolve("list.md5"), text));
  }

  private static JsonNode picture(int number) {
    return Run.of("pictures", CLIP, "--format", "jsonl").json().get(number);
  }

  private static int frameSide(String name) {
    return Run.of("info", CLIP, "--format", "json").json().get(0).get(name).asInt();
  }

  @Test
  void aStreamEqualsItsOwnOutputInEitherOrder() {
    assertThat(Run.of("compare", CLIP, decoded("a.y4m")).lines())
        .last()
        .asString()
        .contains("identical");
    assertThat(Run.of("compare", decoded("a.yuv"), CLIP).lines())
        .last()
        .asString()
        .contains("identical");
    assertThat(Run.of("compare", CLIP, Run.fixture("clip.mkv")).lines())
        .last()
        .asString()
        .contains("identical");
  }

  @Test
  void theFirstMismatchIsTheFirstInDecodeOrder() throws IOException {
    int anchor = picture(1).get("display").asInt();
    int width = frameSide("width");
    int frameBytes = width * frameSide("height") * 3 / 2;
    Path raw = decoded("a.yuv");
    byte[] bytes = Files.readAllBytes(raw);
    bytes[frameBytes] ^= 1;
    bytes[anchor * frameBytes + 20 * width + 35] ^= 1;
    Run run = Run.of("compare", CLIP, Files.write(raw, bytes), "--format", "json");
    JsonNode first = Run.parse(run.out()).get("firstMismatch");

    assertThat(anchor).isGreaterThan(1);
    assertThat(run.status()).isEqualTo(1);
    assertThat(Stream.of("picture", "frame", "x", "y").map(name -> first.get(name).asInt()))
        .containsExactly(1, anchor, 35, 20);
    assertThat(first.get("block").get(0).asInt()).isEqualTo(32);
    assertThat(Run.parse(run.out()).get("frames").get(1).get("psnr").asDouble())
        .isCloseTo(10 * Math.log10(255.0 * 255 * frameBytes), within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void listsReadTheSameHoweverTheyAreSaved(String charset) throws IOException {
    String text =
        "# my decoder\r\n\r\n"
            + hashes().toUpperCase(Locale.ROOT).replace(",", " ; ").replace("\n", " # fine\r\n");
    for (String mark : List.of("", "\ufeff")) {
      Path list =
          Files.writeString(folder.resolve("list.txt"), mark + text, Charset.forName(charset));

      assertThat(Run.of("compare", CLIP, list).lines()).last().asString().contains("identical");
    }
  }

  @Test
  void readsFramemd5AndPassesOverItsSound() throws IOException {
    String header =
        "#format: frame checksums\n#hash: MD5\n#media_type 0: video\n#dimensions 0: "
            + frameSide("width")
            + "x"
            + frameSide("height")
            + "\n";
    int frameBytes = frameSide("width") * frameSide("height") * 3 / 2;
    String rows =
        hashes()
            .replaceAll(
                "(?m)^(\\d+),\\d+,\\d+,(.*)$",
                "0, $1, $1, 1, " + frameBytes + ", $2\n1, -5, -5, 1024, 2048, $2");

    assertThat(compareWithList(header + rows).status()).isZero();
    assertThat(compareWithList(header.replace("MD5", "SHA256") + rows).err())
        .contains("line 2", "SHA256");
    assertThat(
            compareWithList(
                    header
                        + rows.replaceAll("[a-f]", "0")
                            .replace(", " + frameBytes, ", " + 2 * frameBytes))
                .out())
        .contains("the pixel format differs");
  }

  @Test
  void aWrongSizeOrPixelFormatIsNamed() throws IOException {
    byte[] bytes = Files.readAllBytes(decoded("a.yuv"));
    byte[] wide = new byte[2 * bytes.length];
    IntStream.range(0, bytes.length).forEach(i -> wide[2 * i] = bytes[i]);

    assertThat(Run.of("compare", CLIP, Files.write(folder.resolve("b.yuv"), wide)).out())
        .contains("two bytes for each 8-bit sample");
    assertThat(Run.of("compare", CLIP, Files.write(folder.resolve("c.yuv"), new byte[1001])).out())
        .contains("no whole number of frames");
    assertThat(Run.of("compare", CLIP, Run.SAMPLE).out()).contains("the size differs");
  }

  @Test
  void aShortOrBrokenListIsNoMatch() throws IOException {
    List<String> lines = hashes().lines().toList();
    Run shorter = compareWithList(String.join("\n", lines.subList(0, 3)));
    Run broken = compareWithList(lines.get(0) + "\n" + lines.get(1).substring(0, 20));

    assertThat(shorter.status()).isEqualTo(1);
    assertThat(shorter.out()).contains("the first that it lacks is frame 3");
    assertThat(compareWithList("0,120,68,error\n" + lines.get(1)).err()).contains("line 1");
    assertThat(broken.status()).isEqualTo(3);
    assertThat(broken.err()).contains("list.md5: line 2");
  }

  @Test
  void loseSavesTheEditedStreamButNeverOverTheOriginal() throws IOException {
    Path copy = Files.copy(Run.fixture("open-gop.264"), folder.resolve("copy.264"));
    Path edited = folder.resolve("edited.264");

    assertThat(String.join("\n", Run.of("lose", copy, "--pictures", "1,2", "-o", edited).lines()))
        .contains("lost", "at risk", "Concealment:");
    assertThat(Run.of("pictures", edited, "--format", "jsonl").lines())
        .hasSize(Run.of("pictures", copy, "--format", "jsonl").lines().size() - 2);
    assertThat(Run.of("lose", copy, "--pictures", "1", "-o", folder.resolve("./copy.264")).status())
        .isEqualTo(3);
    assertThat(copy).hasSameBinaryContentAs(Run.fixture("open-gop.264"));
    assertThat(Run.of("lose", copy, "--pictures", "9999").status()).isEqualTo(2);
    assertThat(Run.of("lose", copy, "--pictures", "1", "--enhancement").err())
        .contains("enhancement layer");
  }

  @Test
  void chartsGiveTheRateAndTheQuantiser() throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.264"),
            StreamWriter.write(
                "sps refs=2 fps=10\nIDR qp=20 mbs=intra:3\nP qp=30 mbs=skip\nP qp=40 mbs=skip"));
    JsonNode rows = Run.parse(Run.of("charts", file, "--format", "json").out());

    assertThat(rows.findValues("qp")).map(JsonNode::asDouble).containsExactly(20.0, 30.0, 40.0);
    assertThat(rows.findValues("references")).map(JsonNode::asInt).containsExactly(1, 2, 2);
    assertThat(rows.get(1).get("kbitPerSecond").asDouble())
        .isCloseTo(8 * (double) Files.size(file) / 300, within(0.1));
  }

  @Test
  void aFileNameStaysTextInADrawing() throws Exception {
    Path file = Files.copy(Run.SAMPLE, folder.resolve("<b>&\".264"));
    Path drawing = folder.resolve("out.svg");
    for (String option : List.of("--buffer", "--frames=20")) {
      assertThat(Run.of("draw", file, "--picture", 126, option, "-o", drawing).status()).isZero();
      String text =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(drawing.toFile())
              .getDocumentElement()
              .getTextContent();

      assertThat(text).contains("<b>&\".264", "long-term", "I0");
    }
  }
}
