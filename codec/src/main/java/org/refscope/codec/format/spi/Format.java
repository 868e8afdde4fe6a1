package org.refscope.codec.format.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;

/** A codec's entry in the registry: which tracks and files are its own. */
public interface Format {
  /** Its name within a sentence, such as "H.264" or "the lab codec". */
  String name();

  /** FFmpeg's names for the codecs that it reads. */
  Set<String> codecNames();

  /** The codec of one such track. */
  Codec codecOf(PacketSource description);

  /** Opens a file that FFmpeg has no demuxer for, or no exact one; empty for any other file. */
  default Optional<Input> openOwnFile(Path file, int streamNumber) {
    return Optional.empty();
  }

  /** How it travels in RTP, if it does. */
  default Optional<PayloadFormat> payloadFormat() {
    return Optional.empty();
  }

  /** Whether a track with this configuration and these first packets holds this codec. */
  default boolean recognises(byte[] configuration, List<Packet> packets) {
    return false;
  }

  /** Whether a file of this name is read and decoded without FFmpeg. */
  default boolean doesWithoutFfmpeg(String fileName) {
    return false;
  }

  /** What writes test streams of this codec, if anything does. */
  default Optional<StreamMaker> maker() {
    return Optional.empty();
  }

  default DemuxerHints hints() {
    return DemuxerHints.NONE;
  }
}
