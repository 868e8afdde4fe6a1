package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.app.settings.Settings;

class SettingsTest {
  /** A file of format version 1. Every later release must read it as this test does. */
  private static final String VERSION_1 =
      """
      version=1
      theme=light
      cacheMegabytes=256
      volumePercent=40
      muted=true
      recent.0=/films/été.mp4
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true"})
  void readsVersion1AsEditorsSaveIt(String encoding, boolean windows) throws IOException {
    String text = windows ? "\ufeff" + VERSION_1.replace("\n", "\r\n") : VERSION_1;
    Settings settings =
        new Settings(Files.writeString(folder.resolve("s"), text, Charset.forName(encoding)));
    assertThat(
            List.of(
                settings.isLight(),
                settings.cacheMegabytes(),
                settings.volumePercent(),
                settings.isMuted(),
                settings.recentFiles()))
        .containsExactly(true, 256, 40, true, List.of("/films/été.mp4"));
  }

  @Test
  void savingKeepsUnknownKeysAndOrdersRecentFiles() throws IOException {
    Path file = Files.writeString(folder.resolve("s"), "future=kept\ncacheMegabytes=lots");
    Settings settings = new Settings(file);
    Stream.of("a", "b", "a").map(folder::resolve).forEach(settings::addRecent);
    settings.save();
    assertThat(Files.readString(file)).contains("future=kept", "version=1");
    assertThat(new Settings(file).recentFiles())
        .containsExactly(folder.resolve("a").toString(), folder.resolve("b").toString());
    assertThat(new Settings(file).cacheMegabytes()).isEqualTo(512);
  }

  @Test
  void anUnreadableFileIsLeftAlone() throws IOException {
    byte[] content = {'a', '=', (byte) 0xe9};
    Settings settings = new Settings(Files.write(folder.resolve("s"), content));
    settings.save();
    assertThat(settings.trouble()).isPresent();
    assertThat(folder.resolve("s")).hasBinaryContent(content);
  }
}
