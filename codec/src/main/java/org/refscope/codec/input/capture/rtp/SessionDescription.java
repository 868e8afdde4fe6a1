package org.refscope.codec.input.capture.rtp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refscope.codec.input.FileWindow;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.TextEncoding;

/**
 * What an SDP text says of each payload type. Lines that do not bear on reading the payload are
 * passed over, and so is whatever surrounds the description, such as a SIP or RTSP message.
 */
public record SessionDescription(List<Payload> payloads) {
  public static final int MAX_BYTES = 1 << 20;

  private static final int MAX_PAYLOADS = 4096;
  private static final Pattern MEDIA = Pattern.compile("(?i)m\\s?=\\s?(\\w{1,20}) (\\d{1,5})\\b.*");
  private static final Pattern ENCODING =
      Pattern.compile("(?i)a\\s?=\\s?rtpmap\\s?:\\s?(\\d{1,3}) ([\\w.+-]{1,40}).*");
  private static final Pattern PARAMETERS =
      Pattern.compile("(?i)a\\s?=\\s?fmtp\\s?:\\s?(\\d{1,3}) (.*)");
  private static final Pattern SOURCE =
      Pattern.compile("(?i)a\\s?=\\s?ssrc\\s?:\\s?(\\d{1,10})\\b.*");

  /**
   * One payload type of one media section.
   *
   * @param media "video", "audio" and so on
   * @param port the section's port
   * @param ssrcs the streams that the section names
   * @param type the number
   * @param encodingName such as "H264", in upper case
   * @param parameters its format parameters, with their names in lower case
   */
  public record Payload(
      String media,
      int port,
      Set<Integer> ssrcs,
      int type,
      String encodingName,
      Map<String, String> parameters) {}

  /** Throws {@link InputException} if the file is no description. */
  public static SessionDescription read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file,
          Files.exists(file)
              ? "it is no SDP file, but a folder or a device"
              : "there is no such file");
    }
    try (FileWindow window = new FileWindow(file)) {
      if (window.sizeBytes() > MAX_BYTES) {
        throw new InputException(file, "it is no SDP file: it is larger than the limit of 1 MB");
      }
      byte[] bytes = window.bytesAt(0, (int) window.sizeBytes());
      String text = TextEncoding.undecorated(new String(bytes, TextEncoding.charsetOf(bytes)));
      if (linesOf(text).noneMatch(line -> MEDIA.matcher(line).matches())) {
        throw new InputException(
            file, "it is no SDP file: it has no media line, such as 'm=video 5004 RTP/AVP 96'");
      }
      return parse(text);
    }
  }

  public static SessionDescription parse(String text) {
    List<Payload> payloads = new ArrayList<>();
    List<String> lines = linesOf(text).toList();
    int end = lines.size();
    for (int at = end - 1; at >= 0 && payloads.size() < MAX_PAYLOADS; at--) {
      Matcher media = MEDIA.matcher(lines.get(at));
      if (media.matches()) {
        payloads.addAll(0, section(media, lines.subList(at + 1, end)));
        end = at;
      }
    }
    return new SessionDescription(List.copyOf(payloads));
  }

  /** A description that is copied from a browser's log has its line ends written out. */
  private static Stream<String> linesOf(String text) {
    return text.replace("\\r\\n", "\n")
        .lines()
        .map(line -> line.replaceAll("[\\h\\u200b\\x00]+", " ").strip());
  }

  private static List<Payload> section(Matcher media, List<String> lines) {
    Map<Integer, String> names = new LinkedHashMap<>();
    Map<Integer, Map<String, String>> parameters = new HashMap<>();
    Set<Integer> ssrcs = new HashSet<>();
    for (String line : lines) {
      Matcher encoding = ENCODING.matcher(line);
      Matcher format = PARAMETERS.matcher(line);
      Matcher source = SOURCE.matcher(line);
      if (encoding.matches()) {
        names.put(Integer.valueOf(encoding.group(1)), encoding.group(2).toUpperCase(Locale.ROOT));
      } else if (format.matches()) {
        addParameters(
            format.group(2),
            parameters.computeIfAbsent(
                Integer.valueOf(format.group(1)), unused -> new HashMap<>()));
      } else if (source.matches()) {
        ssrcs.add((int) Long.parseLong(source.group(1)));
      }
    }
    return names.entrySet().stream()
        .map(
            name ->
                new Payload(
                    media.group(1).toLowerCase(Locale.ROOT),
                    Integer.parseInt(media.group(2)),
                    ssrcs,
                    name.getKey(),
                    name.getValue(),
                    parameters.getOrDefault(name.getKey(), Map.of())))
        .toList();
  }

  private static void addParameters(String text, Map<String, String> parameters) {
    for (String parameter : text.split(";", -1)) {
      String[] sides = parameter.split("=", 2);
      parameters.put(
          sides[0].strip().toLowerCase(Locale.ROOT), sides.length > 1 ? sides[1].strip() : "");
    }
  }
}
