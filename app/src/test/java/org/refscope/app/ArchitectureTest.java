package org.refscope.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.Formats;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.refscope");

  /** The library's top packages. Each may use only those after it. */
  private static final List<String> LAYERS =
      List.of("api", "study", "play", "stream", "format", "input", "ffmpeg", "model", "support");

  /** The packages in {@code format} that are no codec, and that any codec may use. */
  private static final Set<String> SHARED_BY_CODECS =
      Set.of("spi", "pipeline", "trace", "nal", "dpb", "anchor", "slots", "card");

  private static final String LIBRARY = "org.refscope.codec.";
  private static final String FORMAT = LIBRARY + "format.";

  /** The names of the packages that lie directly in one. */
  private static Set<String> packagesIn(String parentWithDot) {
    return CLASSES.stream()
        .map(JavaClass::getPackageName)
        .filter(name -> name.startsWith(parentWithDot))
        .map(name -> name.substring(parentWithDot.length()).split("\\.")[0])
        .collect(Collectors.toSet());
  }

  private static List<String> codecs() {
    return packagesIn(FORMAT).stream().filter(name -> !SHARED_BY_CODECS.contains(name)).toList();
  }

  private static void forbid(String[] from, String... to) {
    noClasses()
        .that()
        .resideInAnyPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(CLASSES);
  }

  @Test
  void modulesPointOneWay() {
    forbid(
        new String[] {"org.refscope.codec.."},
        "org.refscope.ui..",
        "org.refscope.app..",
        "javafx..");
    forbid(new String[] {"org.refscope.ui.."}, "org.refscope.app..");
  }

  @Test
  void theLibrarysLayersPointOneWay() {
    assertThat(packagesIn(LIBRARY)).containsExactlyInAnyOrderElementsOf(LAYERS).hasSizeLessThan(11);
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      forbid(
          new String[] {LIBRARY + LAYERS.get(layer) + ".."},
          LAYERS.subList(0, layer).stream()
              .map(above -> LIBRARY + above + "..")
              .toArray(String[]::new));
    }
  }

  @Test
  void onlyTheRegistryNamesACodec() {
    assertThat(codecs()).contains("h264", "lab");
    for (String codec : codecs()) {
      noClasses()
          .that()
          .resideInAPackage(LIBRARY + ".")
          .and()
          .resideOutsideOfPackages(allowedToKnow(codec))
          .and()
          .doNotBelongToAnyOf(Formats.class)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(FORMAT + codec + "..")
          .check(CLASSES);
    }
  }

  /** The lab codec borrows H.264's transform and edge filter, and has experiments of its own. */
  private static String[] allowedToKnow(String codec) {
    String own = FORMAT + codec + "..";
    return switch (codec) {
      case "h264" -> new String[] {own, FORMAT + "lab.."};
      case "lab" -> new String[] {own, LIBRARY + "study.experiments.."};
      default -> new String[] {own};
    };
  }

  @Test
  void whatCodecsShareStaysAmongThem() {
    noClasses()
        .that()
        .resideOutsideOfPackage(FORMAT + ".")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            SHARED_BY_CODECS.stream()
                .filter(name -> !name.equals("spi"))
                .map(name -> FORMAT + name + "..")
                .toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void onlyOnePackageKnowsFfmpeg() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..codec.ffmpeg..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.bytedeco..")
        .check(CLASSES);
  }

  @Test
  void theBufferModelAndTheParserTouchNoPixels() {
    forbid(
        new String[] {
          "..h264.reference..",
          "..h264.scan..",
          "..h264.parse..",
          "..h264.svc.parse..",
          "..hevc.reference..",
          "..hevc.scan..",
          "..hevc.parse.."
        },
        "..h264.reconstruct..",
        "..h264.svc.reconstruct..",
        "..hevc.reconstruct..");
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.refscope.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
