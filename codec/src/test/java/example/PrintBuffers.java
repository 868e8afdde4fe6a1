package example;

import java.io.IOException;
import java.nio.file.Path;
import org.refscope.codec.api.Buffer;
import org.refscope.codec.api.CodedPicture;
import org.refscope.codec.api.Video;

public final class PrintBuffers {
  private PrintBuffers() {}

  public static void main(String[] args) throws IOException {
    for (CodedPicture picture : Video.read(Path.of(args[0])).pictures()) {
      Buffer buffer = picture.buffer().orElseThrow();
      System.out.printf(
          "%d %s: short-term %s, long-term %s%n",
          picture.number(), picture.kind(), buffer.shortTerm(), buffer.longTerm());
    }
  }
}
