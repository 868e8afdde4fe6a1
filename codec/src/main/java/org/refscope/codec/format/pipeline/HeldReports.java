package org.refscope.codec.format.pipeline;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;

/** A stream that holds one picture's problems back until it is that picture's turn. */
public final class HeldReports implements CodedPictures {
  private final CodedPictures stream;
  private final Queue<Problem> problems = new ConcurrentLinkedQueue<>();

  HeldReports(CodedPictures stream) {
    this.stream = stream;
  }

  @Override
  public @Nullable Picture find(int number) {
    return stream.find(number);
  }

  @Override
  public Packet packet(int number) {
    return stream.packet(number);
  }

  @Override
  public void report(Problem problem) {
    problems.add(problem);
  }

  void release() {
    problems.forEach(stream::report);
  }
}
