package org.refscope.codec.play.subtitles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.model.Caption;
import org.refscope.codec.support.files.InputException;

class SubtitleFilesTest {
  private static final String TIMING = "1\n00:00:01,000 --> 00:00:02,500\n";
  private static final String SRT = TIMING + "Grüße\n42\n\n2\n01:00:03,000 --> 01:00:04,000\n7\n";

  @TempDir Path folder;

  /** Styles are shown as marks around each span, and the top as a leading caret. */
  static String shown(Captions captions, double seconds) {
    return captions.at(Math.round(1e6 * seconds)).stream()
        .map(Caption.Text.class::cast)
        .map(
            text ->
                (text.atTop() ? "^" : "")
                    + text.spans().stream()
                        .map(SubtitleFilesTest::marked)
                        .collect(Collectors.joining()))
        .collect(Collectors.joining(" | "));
  }

  private static String marked(Caption.Span span) {
    String marks =
        (span.bold() ? "*" : "") + (span.italic() ? "/" : "") + (span.underlined() ? "_" : "");
    return marks + span.text() + marks;
  }

  private Captions read(byte[] bytes) throws IOException {
    return SubtitleFiles.read(Files.write(folder.resolve("film.srt"), bytes));
  }

  private Captions read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  @Test
  void subRipIsReadAsPeopleSaveIt() throws IOException {
    List<byte[]> forms = new ArrayList<>();
    Stream.of(
            SRT,
            SRT.replace("\n", "\r\n"),
            SRT.replace("\n", "\r"),
            SRT.replace("\n", "\r\r\n"),
            SRT.replace("\n", "\n\n"),
            SRT.replace("\n\n", "\n"),
            SRT.replace("\n", " \t\n"),
            SRT.replace(',', '.'),
            SRT.replace(" --> ", "-->"),
            SRT.replace(" --> ", " –> "),
            SRT.replace("00:00:0", "0:0:").replace(",500", ",5"),
            SRT.replace(",500", ",500  X1:10 X2:20"),
            "A title\n\n" + SRT.strip())
        .forEach(text -> forms.add(text.getBytes(UTF_8)));
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      forms.add(("\uFEFF" + SRT).getBytes(charset));
    }
    forms.add(SRT.getBytes("UTF-16LE"));
    forms.add(SRT.getBytes("windows-1252"));
    for (byte[] form : forms) {
      Captions captions = read(form);
      assertThat(DoubleStream.of(0.99, 1, 2.49, 2.5, 3603).mapToObj(time -> shown(captions, time)))
          .as(new String(form, UTF_8))
          .containsExactly("", "Grüße\n42", "Grüße\n42", "", "7");
      assertThat(captions.trouble()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      windows-1252 | Où êtes-vous allé ce matin ? À la forêt, près du château.
      windows-1252 | ¿Qué pasó ayer? ¡El niño está aquí!
      windows-1252 | Non è così, perché lui è già là.
      windows-1252 | Chi è? È lui, ed è qui. Non è vero, però.
      windows-1252 | Vi må gå nå, før det er for sent å være her.
      windows-1252 | It’s “fine” – really…
      windows-1250 | Dzień dobry, jak się masz? Muszę już iść, są tu goście.
      ISO-8859-2 | Dzień dobry, jak się masz? Muszę już iść, są tu goście.
      windows-1250 | Děkuji, přijdu zítra večer, až skončí škola.
      windows-1250 | Hoćeš li doći večeras? Čekam te kod kuće.
      windows-1254 | Günaydın, nasılsın? Yarın görüşürüz, değil mi?
      windows-1251 | Добрый вечер. Куда вы идёте так поздно?
      KOI8-R | Добрый вечер. Куда вы идёте так поздно?
      windows-1253 | Καλησπέρα, πού πηγαίνετε τόσο αργά;
      windows-1255 | ערב טוב, לאן אתם הולכים כל כך מאוחר?
      windows-1256 | مساء الخير، إلى أين تذهب في هذا الوقت؟
      Shift_JIS | こんばんは。こんなに遅くどこへ行くのですか。
      GBK | 晚上好，你这么晚要去哪里？我不知道。
      Big5 | 晚上好，你這麼晚要去哪裡？我不知道。
      EUC-KR | 안녕하세요. 이렇게 늦게 어디에 가요?
      """)
  void anOldCodePageIsRecognisedAndCalledAGuess(String charset, String text) throws IOException {
    Captions captions = read((TIMING + text).getBytes(charset));
    assertThat(shown(captions, 1)).isEqualTo(text);
    assertThat(captions.guessedEncoding()).isPresent();
    assertThat(read(TIMING + text).guessedEncoding()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <I>one</I> <b>two <u>three</u></b> | /one/ *two **_three*_
      <font color="#ff0000">red</font> | red
      {\\an8}{\\i1}up | ^/up/
      """)
  void tagsStyleTheText(String source, String expected) throws IOException {
    assertThat(shown(read(TIMING + source), 1)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a < b and c > d",
        "<script>x()</script>",
        "{laughs} C:\\New $1 %s &amp;",
        "go --> there",
        "-fx-fill: red; <img src=a>"
      })
  void whatIsNoTagStaysText(String text) throws IOException {
    assertThat(shown(read(TIMING + text), 1)).isEqualTo(text);
  }

  @Test
  void webVtt() throws IOException {
    Captions captions =
        read(
            """
            WEBVTT - a title

            STYLE
            ::cue { color: red }

            greeting
            00:01.000 --> 00:03.000 align:start
            <v Ann>Tom &amp; <c.loud><00:01.500>Jerry</c> &lt;i&gt; &#x41;

            NOTE not shown

            00:02.000 --> 00:04.000 line:10%
            <i>above</i>
            """);
    assertThat(shown(captions, 2)).isEqualTo("Tom & Jerry <i> A | ^/above/");
  }

  @Test
  void ass() throws IOException {
    Captions captions =
        read(
            """
            [V4+ Styles]
            Format: Name, Fontname, Bold, Italic, Alignment
            Style: Default,Arial,0,0,2
            Style: Song,Arial,0,-1,8
            [Events]
            Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
            Dialogue: 0,0:00:02.00,0:00:03.00,Song,,0,0,0,,la {\\i0\\blur2}la{\\r} la
            Dialogue: 0,0:00:01.50,0:00:03.00,Default,,0,0,0,,{a note}Well, yes\\N{\\b1\\bord3}no
            Dialogue: 1,0:00:01.50,0:00:03.00,Default,,0,0,0,,{\\be1}Well, yes\\N{\\b700}no
            Dialogue: 0,0:00:01.00,0:00:03.00,Default,,0,0,0,,{\\p1}m 0 0 l 9 9{\\p0}
            Comment: 0,0:00:01.00,0:00:03.00,Default,,0,0,0,,unseen
            """);
    assertThat(shown(captions, 1.49)).isEmpty();
    assertThat(shown(captions, 2)).isEqualTo("Well, yes\n*no* | ^/la /la/ la/");
  }

  @Test
  void aBadCueIsNamedAndTheOthersAreShown() throws IOException {
    Captions captions =
        read(
            TIMING
                + "good\n\n2\n00:00:0x,000 --> 00:00:05,000\nbad\n\n3\n00:00:07,000 --> 00:00:06,000\nbad\n");
    assertThat(shown(captions, 1)).isEqualTo("good");
    assertThat(captions.trouble().orElseThrow()).contains("film.srt", "line 6", "1 more");
  }

  @Test
  void limitsHold() throws IOException {
    assertThat(shown(read(TIMING + "<{\\".repeat(100_000)), 1)).hasSize(1001).endsWith("…");
    assertThatThrownBy(() -> read("\n".repeat(1_000_001))).hasMessageContaining("a million lines");
    assertThatThrownBy(() -> read(new byte[(32 << 20) + 1])).hasMessageContaining("32 MB");
    assertThat(read("0:01 --> 0:02\na\n".repeat(200_002)).trouble().orElseThrow())
        .contains("200,000 cues");
  }

  @Test
  void damagedFilesAreReadOrRefusedInWords() throws IOException {
    Random random = new Random(1);
    String ass =
        "Format: Name,Bold\nStyle: A,1\nDialogue: 0,0:00:01.00,0:00:03.00,A,,0,0,0,,{\\an8}x";
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      byte[] bytes =
          List.of(SRT, "WEBVTT\n\n" + TIMING + "&#65;<i>", ass).get(round % 3).getBytes(UTF_8);
      random.ints(3, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
      try {
        read(bytes);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageMatching(".*film.srt: (it holds no|the cue at line).*");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 299);
  }

  @ParameterizedTest
  @CsvSource({
    "Alien.srt, true",
    "Alien.mkv.srt, true",
    "Alien.pt-BR.forced.srt, true",
    "Alien_ger.ass, true",
    "Alien (English).srt, true",
    "Alien.Resurrection.en.srt, false",
    "Alien Nation.srt, false"
  })
  void onlyLanguagesAndKindsMarkAFileAsTheVideosOwn(String name, boolean own) {
    assertThat(SubtitleFiles.surelyBelongsTo(Path.of("Alien.mkv"), Path.of(name))).isEqualTo(own);
  }

  @Test
  void filesWithTheVideosNameAreFoundTheLikeliestFirst() throws IOException {
    for (String name :
        List.of(
            "Film [1].en.srt",
            "Film [1].ger.forced.ass",
            "film [1].SRT",
            "Film [1]_pt-BR.vtt",
            "Film [1] 2.srt",
            "Film [1]s.srt",
            "Film [1].txt",
            "Other.srt")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(SubtitleFiles.beside(folder.resolve("Film [1].mkv"), Locale.GERMANY))
        .extracting(file -> file.getFileName().toString())
        .containsExactly(
            "film [1].SRT", "Film [1].ger.forced.ass", "Film [1].en.srt", "Film [1]_pt-BR.vtt");
  }
}
