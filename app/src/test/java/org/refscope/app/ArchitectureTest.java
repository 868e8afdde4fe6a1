package org.refscope.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.refscope");
  private static final String[] CODECS = {
    "..codec.h264..",
    "..codec.hevc..",
    "..codec.nal..",
    "..lab.decode..",
    "..lab.blocks..",
    "..lab.reference..",
    "..lab.pixels..",
    "..lab.ideas..",
    "..lab.entropy..",
    "..codec.mpeg2..",
    "..codec.vc1..",
    "..codec.anchor.."
  };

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
    forbid(new String[] {"..codec.stream.."}, "..codec.play..", "..codec.analysis..");
    forbid(
        new String[] {"..codec.lab.."},
        "..codec.stream..",
        "..codec.play..",
        "..codec.ffmpeg..",
        "..codec.hevc..");
    forbid(CODECS, "..codec.stream..", "..codec.play..", "..codec.analysis..", "..codec.ffmpeg..");
    noClasses()
        .that()
        .resideInAnyPackage("..codec.model..", "..codec.bits..")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("..codec.model..", "..codec.bits..", "java..", "org.jspecify..")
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
  void panelsCommandsAndThePlayerKnowNoCodec() {
    forbid(
        new String[] {
          "org.refscope.ui..",
          "..app.command..",
          "..app.window..",
          "..app.form..",
          "..codec.play..",
          "..codec.analysis.."
        },
        CODECS);
  }

  @Test
  void theBufferModelAndTheParserTouchNoPixels() {
    forbid(
        new String[] {
          "..h264.reference..",
          "..h264.scan..",
          "..h264.parse..",
          "..hevc.reference..",
          "..hevc.scan..",
          "..hevc.parse.."
        },
        "..h264.reconstruct..",
        "..hevc.reconstruct..");
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.refscope.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
