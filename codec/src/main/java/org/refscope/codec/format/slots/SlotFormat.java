package org.refscope.codec.format.slots;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.format.spi.Format;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.IvfPackets;
import org.refscope.codec.input.SingleTrackInput;

/** A codec with numbered slots. Its IVF files are read without FFmpeg, at exact positions. */
public abstract class SlotFormat implements Format, DemuxerHints {
  private final String name;
  private final String fourCc;

  /** FFmpeg's name for the codec is its own in lower case; {@code fourCc} is IVF's. */
  protected SlotFormat(String name, String fourCc) {
    this.name = name;
    this.fourCc = fourCc;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Set<String> codecNames() {
    return Set.of(codecName());
  }

  @Override
  public Optional<Input> openOwnFile(Path file, int streamNumber) {
    return IvfPackets.holds(file, fourCc)
        ? Optional.of(
            new SingleTrackInput(file, streamNumber, path -> new IvfPackets(path, codecName())))
        : Optional.empty();
  }

  @Override
  public DemuxerHints hints() {
    return this;
  }

  @Override
  public boolean describesItself(String codec) {
    return codec.equals(codecName());
  }

  private String codecName() {
    return name.toLowerCase(Locale.ROOT);
  }
}
