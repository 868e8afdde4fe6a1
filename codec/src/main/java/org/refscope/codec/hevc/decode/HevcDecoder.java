package org.refscope.codec.hevc.decode;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.refscope.codec.hevc.parse.CodingMap;
import org.refscope.codec.hevc.parse.MotionField;
import org.refscope.codec.hevc.parse.PictureParser;
import org.refscope.codec.hevc.reconstruct.Reconstructor;
import org.refscope.codec.hevc.scan.HevcState;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Stage;

/**
 * Our own HEVC decoder. Order counts and reference sets come from the index, which the buffer model
 * filled.
 */
public final class HevcDecoder implements FrameDecoder {
  /** {@code complete} if the decoder was given all that the stream holds for the picture. */
  private record Stored(Frame frame, MotionField motion, boolean complete) {}

  private final CodedPictures stream;
  private final Map<Integer, Stored> stored = new HashMap<>();

  public HevcDecoder(CodedPictures stream) {
    this.stream = stream;
  }

  @Override
  public void decode(Picture picture, Output output) {
    HevcState state = HevcState.of(picture);
    Stored collocated = stored.get(state.otherNeeds().collocated());
    PictureParser parser =
        new PictureParser(picture, stream, collocated == null ? null : collocated.motion);
    CodingMap map = parser.parse();
    Frame frame =
        Reconstructor.reconstruct(
            map, Stage.OUTPUT, number -> find(number).map(Stored::frame).orElse(null));
    boolean complete =
        picture.access().decodable()
            && state
                .sources()
                .allMatch(number -> find(number).filter(Stored::complete).isPresent());
    if (complete) {
      parser
          .hash()
          .flatMap(hash -> HashCheck.mismatch(frame, hash))
          .ifPresent(
              message ->
                  stream.report(
                      new Problem(
                          picture.number(),
                          picture.location().offsetBytes(),
                          Rule.HASH_MISMATCH,
                          message)));
    }
    stored.put(picture.number(), new Stored(frame, new MotionField(map), complete));
    keepOnlyReferences(requireNonNull(picture.buffer()).after());
    output.accept(picture.number(), frame);
  }

  @Override
  public void drain(Output output) {
    stored.clear();
  }

  @Override
  public void close() {
    stored.clear();
  }

  private Optional<Stored> find(int picture) {
    return Optional.ofNullable(stored.get(picture));
  }

  private void keepOnlyReferences(BufferState buffer) {
    stored
        .keySet()
        .retainAll(
            buffer.entries().stream()
                .filter(BufferEntry::isReference)
                .map(BufferEntry::picture)
                .toList());
  }
}
