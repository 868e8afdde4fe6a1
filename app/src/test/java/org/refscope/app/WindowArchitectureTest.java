package org.refscope.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import javafx.beans.Observable;
import javafx.beans.value.WritableValue;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.refscope.ui.learn.Scenery;
import org.refscope.ui.model.Workspace;

/** The rules for {@code analyzer-ui} and {@code app}. */
class WindowArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.refscope.ui", "org.refscope.app");
  private static final String MODEL = "org.refscope.ui.model";
  private static final String LAB_CODEC = "..codec.format.lab..";

  /** Classes by their simple names, with those nested in them. */
  private static DescribedPredicate<JavaClass> named(String... names) {
    String pattern = ".*\\.(" + String.join("|", names) + ")(\\$.*)?";
    return DescribedPredicate.describe(
        String.join(", ", names), type -> type.getName().matches(pattern));
  }

  @Test
  void appHoldsNoPanels() {
    classes()
        .that()
        .resideInAPackage("org.refscope.app..")
        .should()
        .resideInAnyPackage(
            "org.refscope.app",
            "..app.command",
            "..app.window",
            "..app.settings",
            "..app.benchmark",
            "..app.tools")
        .check(CLASSES);
    noClasses()
        .that(resideInAPackage("org.refscope.app..").and(not(named("Panels", "RememberedSplit"))))
        .should()
        .beAssignableTo(Node.class)
        .check(CLASSES);
  }

  @Test
  void onlyTheAssemblyHoldsTheWholeModel() {
    noClasses()
        .that(resideInAPackage("org.refscope.ui..").and(not(named("Workspace"))))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Workspace.class)
        .check(CLASSES);
  }

  @Test
  void onlyALessonSetsTheWholeScene() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..ui.learn", "..app.window")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Scenery.class)
        .check(CLASSES);
  }

  @Test
  void onlyAControlHandsOutAPropertyThatCanBeSet() {
    noMethods()
        .that()
        .arePublic()
        .and()
        .areDeclaredInClassesThat(resideInAPackage(MODEL).and(not(named("\\w+\\$Control"))))
        .should()
        .haveRawReturnType(assignableTo(WritableValue.class))
        .check(CLASSES);
    noFields()
        .that()
        .areDeclaredInClassesThat(resideInAPackage(MODEL))
        .and()
        .haveRawType(assignableTo(Observable.class))
        .should()
        .bePublic()
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage(MODEL)
        .should()
        .beAssignableTo(WritableValue.class)
        .check(CLASSES);
  }

  @Test
  void theModelKnowsNoPanel() {
    noClasses()
        .that()
        .resideInAPackage(MODEL)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.refscope.ui..").and(not(resideInAPackage(MODEL))))
        .check(CLASSES);
  }

  @Test
  void noCodecIsKnownButTheLab() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("..codec.format.*..")
                .and(not(resideInAnyPackage("..codec.format.spi..", LAB_CODEC))))
        .check(CLASSES);
  }

  @Test
  void onlyWhatEncodesWithTheLabCodecKnowsIt() {
    noClasses()
        .that(
            not(
                resideInAnyPackage("..ui.lab", "..ui.sandbox")
                    .or(
                        named(
                            "Recipe", "Specimens", "EncodeCommand", "SandboxCommand", "LabRows"))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(LAB_CODEC)
        .check(CLASSES);
  }
}
