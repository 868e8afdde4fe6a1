package org.refscope.app.fuzz;

import com.code_intelligence.jazzer.third_party.org.jacoco.core.analysis.Analyzer;
import com.code_intelligence.jazzer.third_party.org.jacoco.core.analysis.CoverageBuilder;
import com.code_intelligence.jazzer.third_party.org.jacoco.core.analysis.IBundleCoverage;
import com.code_intelligence.jazzer.third_party.org.jacoco.core.analysis.ICounter;
import com.code_intelligence.jazzer.third_party.org.jacoco.core.analysis.ICoverageNode;
import com.code_intelligence.jazzer.third_party.org.jacoco.core.tools.ExecFileLoader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.refscope.app.settings.Settings;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.lesson.Lessons;

/** Reads Jazzer's coverage dump with the JaCoCo that made it. Classes never loaded count too. */
final class Coverage {
  private Coverage() {}

  /** Prints a row for each package and one for all, of the classes that match the patterns. */
  static void print(Path dump, List<String> patterns) throws IOException {
    ExecFileLoader loader = new ExecFileLoader();
    loader.load(dump.toFile());
    CoverageBuilder coverage = new CoverageBuilder();
    Analyzer analyzer = new Analyzer(loader.getExecutionDataStore(), coverage);
    Pattern wanted =
        Pattern.compile(
            patterns.stream()
                .map(glob -> glob.replace('.', '/').replace("**", ".+").replace("*", "[^/]*"))
                .collect(Collectors.joining("|", "(", ")\\.class")));
    for (File module : moduleJars()) {
      try (ZipFile jar = new ZipFile(module)) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          if (wanted.matcher(entry.getName()).matches()) {
            analyzer.analyzeClass(jar.getInputStream(entry), entry.getName());
          }
        }
      }
    }
    coverage
        .getNoMatchClasses()
        .forEach(changed -> System.out.println("not measured: " + changed.getName()));
    IBundleCoverage all = coverage.getBundle("all");
    all.getPackages().stream()
        .sorted(Comparator.comparing(ICoverageNode::getName))
        .forEach(Coverage::printRow);
    printRow(all);
  }

  private static List<File> moduleJars() {
    return Stream.of(VideoStream.class, Lessons.class, Settings.class)
        .map(member -> member.getProtectionDomain().getCodeSource().getLocation().toString())
        .distinct()
        .map(location -> new File(URI.create(location)))
        .toList();
  }

  private static void printRow(ICoverageNode node) {
    System.out.printf(
        "%-36s lines %s   branches %s%n",
        node.getName().replace("org/refscope/", ""),
        share(node.getLineCounter()),
        share(node.getBranchCounter()));
  }

  private static String share(ICounter counter) {
    return String.format(
        Locale.ROOT,
        "%5.1f%% of %5d",
        100.0 * counter.getCoveredCount() / Math.max(1, counter.getTotalCount()),
        counter.getTotalCount());
  }
}
