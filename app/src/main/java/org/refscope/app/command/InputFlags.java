package org.refscope.app.command;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.RawFormats;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.RawFormat;
import org.refscope.codec.stream.InputFile;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say how a file is to be read. */
final class InputFlags {
  @Option(
      names = "--init",
      paramLabel = "FILE",
      description = "The initialisation segment of an fMP4 or WebM media segment.")
  private @Nullable Path init;

  @Option(
      names = "--raw",
      paramLabel = "WxH:FORMAT",
      converter = RawReader.class,
      description = "The size and pixel format of raw samples, as in 176x144:yuv420p.")
  private @Nullable RawFormat raw;

  @Option(
      names = "--layer",
      paramLabel = "D,Q",
      converter = LayerReader.class,
      description = "The SVC layer to decode, by dependency_id and quality_id (default: 0,0).")
  private Layering.@Nullable Layer layer;

  @Option(
      names = "--sdp",
      paramLabel = "FILE",
      description = "The session description of a packet capture.")
  private @Nullable Path sdp;

  /** Reads the value of --layer. */
  static final class LayerReader implements CommandLine.ITypeConverter<Layering.Layer> {
    @Override
    public Layering.Layer convert(String text) {
      try {
        return Layering.Layer.parse(text);
      } catch (IllegalArgumentException wrong) {
        throw new CommandLine.TypeConversionException(wrong.getMessage());
      }
    }
  }

  /** Reads the value of --raw. */
  static final class RawReader implements CommandLine.ITypeConverter<RawFormat> {
    @Override
    public RawFormat convert(String text) {
      try {
        return RawFormats.parse(text);
      } catch (IllegalArgumentException wrong) {
        throw new CommandLine.TypeConversionException(wrong.getMessage());
      }
    }
  }

  InputOptions options() {
    return new InputOptions(
        PacketSource.FIRST_VIDEO,
        init,
        raw,
        Objects.requireNonNullElse(layer, Layering.Layer.BASE),
        sdp);
  }

  InputFile applyTo(Path file) {
    return new InputFile(file, options());
  }
}
