package org.refscope.codec.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.stream.StreamIndex;

/** A coded frame or field. In AV1, VP9 and VP8, each frame header is one. */
public final class CodedPicture {
  private final StreamIndex index;
  private final Picture picture;

  CodedPicture(StreamIndex index, Picture picture) {
    this.index = index;
    this.picture = picture;
  }

  /** Its place in decode order, from 0. */
  public int number() {
    return picture.number();
  }

  /** The place of its frame in display order, from 0; empty if it is never shown. */
  public OptionalInt frame() {
    int frame = index.frameOf(number());
    return frame == StreamIndex.NOT_SHOWN ? OptionalInt.empty() : OptionalInt.of(frame);
  }

  /** The codec's own name for its type, such as "IDR" or "B". */
  public String kind() {
    return picture.kind();
  }

  public int sizeBytes() {
    return picture.location().sizeBytes();
  }

  /** What it did to the decoded picture buffer; empty for a codec with slots or with no model. */
  public Optional<Buffer> buffer() {
    return Optional.ofNullable(picture.marking())
        .map(step -> new Buffer(step, requireNonNull(picture.buffer()).events(), index.names()));
  }

  /** What it did to the reference slots; empty for a codec that has none. */
  public Optional<ReferenceSlots> slots() {
    return picture.buffer() instanceof SlotStep step
        ? Optional.of(new ReferenceSlots(step, index.names()))
        : Optional.empty();
  }

  /** The damage that indexing found here, a sentence each. The wording may change. */
  public List<String> damage() {
    return index.problemsOf(number()).stream()
        .map(Problem::message)
        .map(index.names()::in)
        .toList();
  }
}
