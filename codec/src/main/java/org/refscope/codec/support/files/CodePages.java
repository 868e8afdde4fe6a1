package org.refscope.codec.support.files;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decodes text that may have been saved in an old code page. Nothing in such a file names its
 * encoding, so this takes the one under which it looks most like the languages that use it.
 */
public final class CodePages {
  /** Enough text to judge by. */
  private static final int SAMPLE_BYTES = 1 << 16;

  private static final String PUNCTUATION = "‘’“”„…–—«»";
  private static final String RUSSIAN = "оеаинтсрвлкмп";

  /**
   * A text and how it was read.
   *
   * @param text without any byte-order mark
   * @param guess the code page's name; empty for Unicode
   */
  public record Decoded(String text, Optional<String> guess) {}

  /** {@code common} are frequent characters beyond ASCII in one language or a few. */
  private record Candidate(String charset, boolean latin, String common) {}

  /** The first of equals wins. */
  private static final List<Candidate> CANDIDATES =
      List.of(
          new Candidate("windows-1252", true, "éèàçêâîôûùëïœÉÀÇ"),
          new Candidate("windows-1252", true, "äöüßåéÄÖÜÅ"),
          new Candidate("windows-1252", true, "áéíóúñ¿¡ãõçêâôàÁÉ"),
          new Candidate("windows-1252", true, "àèéìòùÈ"),
          new Candidate("windows-1252", true, "æøåéÆØÅ"),
          new Candidate("windows-1252", true, "áéíóúýðþæöÞÉ"),
          new Candidate("windows-1250", true, "ąćęłńóśźżŁŚŻ"),
          new Candidate("ISO-8859-2", true, "ąćęłńóśźżŁŚŻ"),
          new Candidate("windows-1250", true, "áčďéěíňřšťůúýžľôČŘŠŽ"),
          new Candidate("ISO-8859-2", true, "áčďéěíňřšťůúýžľôČŘŠŽ"),
          new Candidate("windows-1250", true, "čćđšžČŠŽ"),
          new Candidate("windows-1250", true, "áéíóöőúüűÉÁ"),
          new Candidate("windows-1250", true, "ăâîşţÎŞ"),
          new Candidate("windows-1254", true, "çğıöşüİŞÇÖ"),
          new Candidate("windows-1257", true, "ąčęėįšųūžāēīļņ"),
          new Candidate("windows-1251", false, RUSSIAN),
          new Candidate("KOI8-R", false, RUSSIAN),
          new Candidate("windows-1253", false, "αοειτνσηυρπκμςίά"),
          new Candidate("windows-1255", false, "יוהלאתמרבשנםע"),
          new Candidate("windows-1256", false, "اليمنوهرتبعدكأ"),
          new Candidate("x-windows-874", false, "านรอกเงมยลวดทสตะปัิี่้ไคหบ"),
          new Candidate("windows-31j", false, "のいなたてはしかんでっにとうるすだもがらこれまをあ、。"),
          new Candidate("GB18030", false, "的我你是了不一们这他么有在个好来人那要会就什没到说吗，。"),
          new Candidate("x-windows-950", false, "的我你是了不一們這他麼有在個好來人那要會就什沒到說嗎，。"),
          new Candidate("x-windows-949", false, "이다는가고지어하요그에나아을은도서리거니해게있내한"));

  private CodePages() {}

  public static Decoded decode(byte[] bytes) {
    Charset unicode = unicodeOf(bytes);
    String text = new String(bytes, unicode);
    // A stray byte does not make UTF-8 something else, and a code page is hardly ever valid UTF-8.
    long invalid = text.chars().filter(c -> c == '\uFFFD').count();
    long beyondAscii = text.chars().filter(c -> c > 0x7f).count();
    if (!unicode.equals(StandardCharsets.UTF_8) || 2 * invalid <= beyondAscii) {
      return new Decoded(TextEncoding.undecorated(text), Optional.empty());
    }
    int start = text.startsWith("\uFEFF") ? 3 : 0;
    byte[] body = Arrays.copyOfRange(bytes, start, bytes.length);
    byte[] sample = Arrays.copyOf(body, Math.min(body.length, SAMPLE_BYTES));
    Charset best =
        CANDIDATES.stream()
            .filter(candidate -> Charset.isSupported(candidate.charset))
            .map(
                candidate ->
                    Map.entry(Charset.forName(candidate.charset), score(candidate, sample)))
            .reduce((leader, next) -> next.getValue() > leader.getValue() ? next : leader)
            .orElseThrow()
            .getKey();
    return new Decoded(TextEncoding.undecorated(new String(body, best)), Optional.of(best.name()));
  }

  private static Charset unicodeOf(byte[] bytes) {
    int head = bytes.length < Integer.BYTES ? 0 : ByteBuffer.wrap(bytes).getInt();
    return switch (head) {
      case 0xfffe0000 -> Charset.forName("UTF-32LE");
      case 0x0000feff -> Charset.forName("UTF-32BE");
      default -> TextEncoding.charsetOf(bytes);
    };
  }

  /** Accented letters stand alone or among ASCII letters, and those of other scripts do not. */
  private static int score(Candidate candidate, byte[] sample) {
    Charset charset = Charset.forName(candidate.charset);
    // The listed characters cover less of a text in a larger script, and so count for more.
    int weight = charset.newEncoder().maxBytesPerChar() > 1 ? 8 : candidate.latin ? 1 : 2;
    String text = " " + new String(sample, charset) + " ";
    int score = 0;
    for (int at = 1; at < text.length() - 1; at++) {
      char c = text.charAt(at);
      if (c == '\uFFFD' || (c > 0x7f && Character.isISOControl(c))) {
        score -= 4;
      } else if (c > 0x7f) {
        char before = text.charAt(at - 1);
        char after = text.charAt(at + 1);
        boolean latin =
            isAsciiLetter(before) || isAsciiLetter(after) || Math.max(before, after) < 0x80;
        boolean common = candidate.common.indexOf(c) >= 0 && latin == candidate.latin;
        score += common ? weight : PUNCTUATION.indexOf(c) >= 0 ? 1 : 0;
      }
    }
    return score;
  }

  private static boolean isAsciiLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
