package org.refscope.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
  private static final String JAVA =
      "\"C:\\Program Files\\java\" \"@C:\\jvm.options\" -jar \"C:\\r.jar\" ";

  private static List<String> typed(String arguments) {
    return List.of(WindowsArguments.from(JAVA + arguments, false, "Main").orElseThrow());
  }

  @Test
  void quotesAndBackslashesFollowTheRuntimesRules() {
    assertThat(typed("info \t \"vídeo 試験.mp4\" \"\" -jar"))
        .containsExactly("info", "vídeo 試験.mp4", "", "-jar");
    assertThat(typed("\\\\host\\é\\ \"a b\\\\\" c\\\"d e\\\\\\\"f"))
        .containsExactly("\\\\host\\é\\", "a b\\", "c\"d", "e\\\"f");
    assertThat(typed("--o=\"é \"\"x\"\"\"y \"open ")).containsExactly("--o=é \"x\"y", "open ");
  }

  @Test
  void eachLauncherHasItsOwnWordsFirst() {
    assertThat(WindowsArguments.from("Refscope.exe Łódź.mp4", true, "Main").orElseThrow())
        .containsExactly("Łódź.mp4");
    assertThat(WindowsArguments.from("java -cp é Main ü", false, "Main").orElseThrow())
        .containsExactly("ü");
    assertThat(WindowsArguments.from("java @options é", false, "Main")).isEmpty();
    assertThat(WindowsArguments.from("java -jar é.jar info *.mp4", false, "Main")).isEmpty();
  }

  @Test
  void onlyWildcardsOutsideQuotesMatchFiles(@TempDir Path folder) throws IOException {
    for (String name : List.of("b(1).MP4", "a(2).mp4", "a(3).264")) {
      Files.createFile(folder.resolve(name));
    }
    String in = folder + File.separator;
    String quotedIn = "\"" + folder + "\"" + File.separator;
    assertThat(typed("é " + quotedIn + "?(*.mp4 " + quotedIn + "*.ts \"" + in + "*\""))
        .containsExactly("é", in + "a(2).mp4", in + "b(1).MP4", in + "*.ts", in + "*");
  }
}
