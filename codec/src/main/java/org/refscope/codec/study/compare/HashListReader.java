package org.refscope.codec.study.compare;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.TextEncoding;

/** Reads the lists of {@code decode --hashes}, of FFmpeg's framemd5, and of one hash a line. */
final class HashListReader {
  private static final int SNIFFED_BYTES = 512;
  private static final int MAX_BYTES = 256 << 20;
  private static final int MAX_LINE_CHARACTERS = 1 << 16;
  private static final int MAX_FRAMES = 2_000_000;
  private static final Pattern MD5 = Pattern.compile("(?i)(?:md5=|0x)?([0-9a-f]{32})");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s\\h,;|:\"']+");

  private static final Pattern MARKDOWN_FENCE = Pattern.compile("```\\w*");

  /** These start as a comment does, so their row would be passed over in silence. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(?:DIV/0!|N/A\\b|NAME\\?|NULL!|NUM!|REF!|VALUE!)");

  private static final Pattern COMMENT = Pattern.compile("#|//");
  private static final Pattern FFMPEG_HEADER =
      Pattern.compile(
          "(?i)#\\s*(?:hash: *(?<hash>\\w+)|media_type (?<video>\\d{1,9}): *video|dimensions (?<sized>\\d{1,9}): *(?<width>\\d{1,9})x(?<height>\\d{1,9}))");

  private final Path file;
  private final Map<Integer, HashList.Entry> entries = new HashMap<>();
  private int lineNumber = 1;
  private int videoStream = -1;
  private int statedWidth;
  private int statedHeight;

  private HashListReader(Path file) {
    this.file = file;
  }

  static boolean isText(Path file) {
    byte[] head = FileBytes.head(file, SNIFFED_BYTES);
    String text = undecorated(new String(head, TextEncoding.charsetOf(head)));
    return head.length > 0
        && text.chars()
            .noneMatch(character -> character < ' ' && !Character.isWhitespace(character))
        && text.chars().filter(character -> character < 0x80).count() * 2 > text.length();
  }

  static HashList read(Path file) {
    if (FileBytes.length(file) > MAX_BYTES) {
      throw new InputException(
          file, "it is too large for a list of hashes; a raw YUV file must end in .yuv");
    }
    HashListReader reader = new HashListReader(file);
    try (Reader in =
        new InputStreamReader(
            Files.newInputStream(file), TextEncoding.charsetOf(FileBytes.head(file, 2)))) {
      reader.readLines(new BufferedReader(in));
    } catch (IOException failure) {
      throw FileBytes.unreadable(file, failure);
    }
    if (reader.entries.isEmpty()) {
      throw new InputException(
          file, "it is text, but no line holds an MD5 of 32 hexadecimal digits");
    }
    return new HashList(file, reader.entries);
  }

  private static String undecorated(CharSequence text) {
    return MARKDOWN_FENCE.matcher(TextEncoding.undecorated(text)).replaceAll("");
  }

  /** The reader's own {@code readLine} would take a file with no line end into memory whole. */
  private void readLines(Reader in) throws IOException {
    StringBuilder line = new StringBuilder();
    int previous = 0;
    for (int character = in.read(); character >= 0; previous = character, character = in.read()) {
      if (character != '\n' && character != '\r') {
        line.append((char) character);
      } else if (character == '\r' || previous != '\r') {
        readLine(undecorated(line));
        line.setLength(0);
        lineNumber++;
      }
      if (line.length() > MAX_LINE_CHARACTERS) {
        throw fault("it is longer than " + MAX_LINE_CHARACTERS + " characters");
      }
    }
    readLine(undecorated(line));
  }

  private void readLine(String line) {

    Matcher header = FFMPEG_HEADER.matcher(line);
    if (header.find()) {
      readFfmpegHeader(header);
    }
    String row = COMMENT.split(line, 2)[0];
    List<String> cells = SEPARATORS.splitAsStream(row).filter(cell -> !cell.isEmpty()).toList();
    for (int i = 0; i < cells.size(); i++) {
      Matcher hash = MD5.matcher(cells.get(i));
      if (hash.matches()) {
        if (i == 0 && cells.stream().skip(1).filter(cell -> cell.matches("\\d{1,9}")).count() > 1) {
          throw fault("the hash must follow the numbers, as in frame,width,height,md5");
        }
        readRow(cells.subList(0, i), hash.group(1).toLowerCase(Locale.ROOT));
        return;
      }
    }
    Matcher error = SPREADSHEET_ERROR.matcher(line).region(row.length(), line.length());
    if (error.lookingAt()) {
      throw fault("it holds the spreadsheet error " + error.group());
    }
    if (!cells.isEmpty() && !isTitle(cells)) {
      throw fault("it holds no MD5 of 32 hexadecimal digits");
    }
  }

  /** A title or the names of columns may lead the list; a first row that is broken is neither. */
  private boolean isTitle(List<String> cells) {
    return entries.isEmpty()
        && !cells.get(0).matches("\\d+")
        && cells.stream().noneMatch(cell -> cell.matches("\\p{XDigit}{16}.*"));
  }

  private void readFfmpegHeader(Matcher header) {
    if (header.group("hash") != null && !header.group("hash").equalsIgnoreCase("md5")) {
      throw fault("the hashes are " + header.group("hash") + "; write them with -f framemd5");
    }
    if (header.group("video") != null && videoStream < 0) {
      videoStream = Integer.parseInt(header.group("video"));
    }
    if (header.group("sized") != null && statedWidth == 0) {
      statedWidth = Integer.parseInt(header.group("width"));
      statedHeight = Integer.parseInt(header.group("height"));
    }
  }

  private void readRow(List<String> before, String md5) {
    List<String> numbers = before.stream().filter(cell -> !cell.equalsIgnoreCase("frame")).toList();
    switch (numbers.size()) {
      case 0 -> add(entries.size(), new HashList.Entry(md5, 0, 0, 0));
      case 1 -> add(count(numbers.get(0)), new HashList.Entry(md5, 0, 0, 0));
      case 3 ->
          add(
              count(numbers.get(0)),
              new HashList.Entry(md5, count(numbers.get(1)), count(numbers.get(2)), 0));
      case 5 -> {
        if (count(numbers.get(0)) == Math.max(0, videoStream)) {
          add(
              entries.size(),
              new HashList.Entry(md5, statedWidth, statedHeight, count(numbers.get(4))));
        }
      }
      default ->
          throw fault(
              "it has "
                  + numbers.size()
                  + " columns before the hash; expected are frame,width,height,md5, FFmpeg's framemd5, frame,md5, or the hash alone");
    }
  }

  private void add(int frame, HashList.Entry entry) {
    if (entries.size() == MAX_FRAMES) {
      throw fault("a list may have at most " + MAX_FRAMES + " frames");
    }
    if (entries.put(frame, entry) != null) {
      throw fault("frame " + frame + " is listed twice");
    }
  }

  private int count(String cell) {
    if (!cell.matches("\\+?\\d{1,9}(\\.0{1,2})?")) {
      throw fault(
          "'"
              + cell.substring(0, Math.min(cell.length(), 40))
              + "' is not a whole number from 0 up");
    }
    return (int) Double.parseDouble(cell);
  }

  private InputException fault(String cause) {
    return new InputException(file, "line " + lineNumber + ": " + cause);
  }
}
