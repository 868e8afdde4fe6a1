package org.refscope.app.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What the system says of this process's memory, native included. */
final class ResidentMemory {
  private ResidentMemory() {}

  static double nowMb() {
    return megabytes("VmRSS");
  }

  static double peakMb() {
    return megabytes("VmHWM");
  }

  private static double megabytes(String field) {
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
      return lines
          .filter(line -> line.startsWith(field))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) * 1024 / 1e6)
          .findFirst()
          .orElseThrow();
    } catch (IOException notLinux) {
      throw new IllegalStateException("only Linux tells the resident memory", notLinux);
    }
  }
}
