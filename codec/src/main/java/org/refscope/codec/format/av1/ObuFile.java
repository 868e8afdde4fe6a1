package org.refscope.codec.format.av1;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.syntax.Leb128;
import org.refscope.codec.format.av1.syntax.Obu;
import org.refscope.codec.format.av1.syntax.ObuSplitter;
import org.refscope.codec.input.FileWindow;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Limits;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.Track;

/**
 * Reads a raw AV1 file, a temporal unit to a packet, in the low-overhead format or in that of Annex
 * B. Where a length is wrong, the packet runs up to the next temporal unit that is sound.
 */
final class ObuFile implements PacketSource {
  /** FFmpeg's names for the two formats. */
  private static final String LOW_OVERHEAD = "obu";

  private static final String ANNEX_B = "av1";
  private static final long UNSOUND = -1;

  /** How many lengths one search for a sound temporal unit may follow. */
  private static final int MAX_SEARCH_STEPS = 1 << 20;

  private final Path path;
  private final FileWindow file;
  private final boolean annexB;
  private long position;
  private int steps;
  private @Nullable String failure;

  ObuFile(Path path) {
    this.path = path;
    file = new FileWindow(path);
    annexB = !isDelimiterAt(0) && startsAnnexBUnitAt(0);
  }

  /** Whether a file starts as a temporal unit does, in either format. */
  static boolean recognises(Path path) {
    if (!FileWindow.canOpen(path)) {
      return false;
    }
    try (ObuFile obus = new ObuFile(path)) {
      boolean named = path.toString().toLowerCase(Locale.ROOT).matches(".*\\.(obu|av1|av1b)");
      boolean starts = obus.annexB || obus.isDelimiterAt(0);
      boolean sound = obus.endOfUnitAt(0) != UNSOUND;
      return named ? starts || sound : starts && sound;
    }
  }

  static boolean isAnnexB(Track track) {
    return track.container().equals(ANNEX_B);
  }

  @Override
  public Path file() {
    return path;
  }

  @Override
  public Track track() {
    return new Track(
        0,
        annexB ? ANNEX_B : LOW_OVERHEAD,
        "av1",
        "",
        Presentation.AS_CODED,
        0,
        0,
        false,
        Appearance.UNSPECIFIED,
        Track.Streams.ONE_VIDEO);
  }

  @Override
  public boolean packetsAreVerbatim() {
    return true;
  }

  @Override
  public @Nullable Packet read() {
    long start = position;
    if (start >= file.sizeBytes() || failure != null) {
      return null;
    }
    steps = 0;
    long end = endOfUnitAt(start);
    boolean sound = end != UNSOUND;
    end = sound ? end : nextSoundUnitAfter(start);
    if (end == UNSOUND || end - start > Limits.MAX_PACKET_BYTES) {
      failure =
          "a temporal unit is past the limit of 256 MB or "
              + ObuSplitter.MAX_UNITS
              + " OBUs, or none that is sound follows the damage";
      return null;
    }
    position = end;
    int sizeBytes = (int) (end - start);
    return new Packet(
        new Packet.Header(
            start,
            sizeBytes,
            Packet.UNKNOWN_TIME,
            Packet.UNKNOWN_TIME,
            0,
            false,
            false,
            !sound,
            Packet.SideData.NONE),
        file.bytesAt(start, sizeBytes));
  }

  @Override
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public void close() {
    file.close();
  }

  private long nextSoundUnitAfter(long start) {
    long limit = Math.min(file.sizeBytes(), start + Limits.MAX_PACKET_BYTES);
    for (long at = start + 1; at < limit && steps < MAX_SEARCH_STEPS; at++) {
      if ((annexB ? startsAnnexBUnitAt(at) : isDelimiterAt(at)) && endOfUnitAt(at) != UNSOUND) {
        return at;
      }
    }
    return limit == file.sizeBytes() && steps < MAX_SEARCH_STEPS ? limit : UNSOUND;
  }

  private long endOfUnitAt(long start) {
    return annexB ? endOfAnnexBUnitAt(start) : endOfLowOverheadUnitAt(start);
  }

  /** Follows the sizes up to the next delimiter. */
  private long endOfLowOverheadUnitAt(long start) {
    long at = start;
    for (int count = 0; count < ObuSplitter.MAX_UNITS; count++, steps++) {
      if (at == file.sizeBytes() || (count > 0 && isDelimiterAt(at))) {
        return at;
      }
      int first = file.byteAt(at);
      Leb128 size = lengthAt(afterHeaderAt(at));
      if ((first & (Obu.FORBIDDEN_BIT | Obu.SIZE_BIT)) != Obu.SIZE_BIT
          || !fits(size, file.sizeBytes())) {
        return UNSOUND;
      }
      at = size.endOfContent();
    }
    return UNSOUND;
  }

  /** The frame units must fill the temporal unit exactly. */
  private long endOfAnnexBUnitAt(long start) {
    Leb128 unit = lengthAt(start);
    long at = unit.end();
    for (int count = 0;
        fits(unit, file.sizeBytes()) && count < ObuSplitter.MAX_UNITS;
        count++, steps++) {
      if (at == unit.endOfContent()) {
        return count == 0 ? UNSOUND : at;
      }
      Leb128 frame = lengthAt(at);
      if (!fits(frame, unit.endOfContent())) {
        break;
      }
      at = frame.endOfContent();
    }
    return UNSOUND;
  }

  private boolean isDelimiterAt(long at) {
    int first = file.byteAt(at);
    return (first & ~Obu.EXTENSION_BIT) == (Obu.TEMPORAL_DELIMITER << 3 | Obu.SIZE_BIT)
        && lengthAt(afterHeaderAt(at)).value() == 0;
  }

  /** Three nested lengths, then a delimiter. */
  private boolean startsAnnexBUnitAt(long at) {
    Leb128 unit = lengthAt(at);
    Leb128 frame = lengthAt(unit.end());
    Leb128 obu = lengthAt(frame.end());
    int first = file.byteAt(obu.end());
    return obu.value() > 0
        && first >= 0
        && (first & Obu.FORBIDDEN_BIT) == 0
        && Obu.typeOf(first) == Obu.TEMPORAL_DELIMITER
        && fits(frame, unit.endOfContent())
        && fits(obu, frame.endOfContent());
  }

  private long afterHeaderAt(long at) {
    return at + ((file.byteAt(at) & Obu.EXTENSION_BIT) != 0 ? 2 : 1);
  }

  private Leb128 lengthAt(long at) {
    return Leb128.read(file::byteAt, at);
  }

  private static boolean fits(Leb128 length, long limit) {
    return length.value() != Leb128.BROKEN && length.endOfContent() <= limit;
  }
}
