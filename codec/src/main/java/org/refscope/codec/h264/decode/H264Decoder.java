package org.refscope.codec.h264.decode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.h264.parse.MacroblockMap;
import org.refscope.codec.h264.parse.ParsedPicture;
import org.refscope.codec.h264.parse.PictureParser;
import org.refscope.codec.h264.reconstruct.Reconstructor;
import org.refscope.codec.h264.reconstruct.ReferenceFrames;
import org.refscope.codec.h264.reconstruct.Samples;
import org.refscope.codec.h264.scan.H264State;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Picture;

/** Our own H.264 decoder. Lists and marking come from the index, which the buffer model filled. */
public final class H264Decoder implements FrameDecoder {
  private final CodedPictures stream;
  private final Map<Integer, Samples> frames = new HashMap<>();
  private final Map<Integer, ParsedPicture> motion = new HashMap<>();
  private final Deque<Samples> spare = new ArrayDeque<>();
  private @Nullable Picture firstField;

  public H264Decoder(CodedPictures stream) {
    this.stream = stream;
  }

  @Override
  public void decode(Picture picture, Output output) {
    if (firstField != null && firstField.number() != picture.frameStart()) {
      emitLoneField(output);
    }
    release(picture);
    FrameFormat format = H264State.of(picture).sps().format;
    ParsedPicture parsed = new PictureParser(picture, stream, this::motionOf).parse();
    Samples frame = frames.computeIfAbsent(picture.frameStart(), unused -> allocate(format));
    if (picture.structure().isField() && !picture.isSecondField()) {
      firstField = picture;
    }
    Reconstructor.decode(parsed, new ReferenceFrames(picture, format, frames::get), frame);
    motion.put(picture.number(), parsed);
    if (!picture.structure().isField() || picture.isSecondField()) {
      firstField = null;
      output.accept(picture.frameStart(), frame.finish());
    }
  }

  @Override
  public void drain(Output output) {
    emitLoneField(output);
    frames.clear();
    motion.clear();
  }

  @Override
  public void close() {
    frames.clear();
    motion.clear();
    spare.clear();
  }

  private @Nullable MacroblockMap motionOf(int picture, int colourPlane) {
    ParsedPicture parsed = motion.get(picture);
    return parsed == null ? null : parsed.plane(colourPlane);
  }

  private void emitLoneField(Output output) {
    if (firstField != null) {
      Samples frame = requireNonNull(frames.get(firstField.number()));
      frame.doubleField(firstField.structure());
      output.accept(firstField.number(), frame.toFrame());
      firstField = null;
    }
  }

  /** Lets go of what {@code next} cannot refer to. */
  private void release(Picture next) {
    Set<Integer> held = new HashSet<>(Set.of(next.frameStart()));
    requireNonNull(next.buffer()).before().entries().stream()
        .filter(BufferEntry::isReference)
        .forEach(entry -> held.add(entry.picture()));
    motion.values().removeIf(parsed -> !held.contains(parsed.picture().frameStart()));
    for (int number : List.copyOf(frames.keySet())) {
      if (!held.contains(number)) {
        spare.push(requireNonNull(frames.remove(number)));
      }
    }
  }

  private Samples allocate(FrameFormat format) {
    spare.removeIf(frame -> !frame.format().equals(format));
    return spare.isEmpty() ? new Samples(format) : spare.pop().reuse();
  }
}
