package org.refscope.ui.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.refscope.codec.ffmpeg.PixelFormats;
import org.refscope.codec.ffmpeg.RawFormats;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.RawFormat;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.InputFile;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Listeners;

/**
 * Asks for the size and pixel format of raw samples, and says at once how many frames they make.
 */
final class RawFormatForm extends OptionForm {
  private static final List<String> COMMON_FORMATS =
      List.of(
          "yuv420p",
          "yuv420p10le",
          "yuv422p",
          "yuv422p10le",
          "yuv444p",
          "yuv444p10le",
          "nv12",
          "nv21",
          "p010le",
          "uyvy422",
          "yuyv422",
          "gray",
          "rgb24",
          "bgra");

  private final InputFile file;
  private final long lengthBytes;
  private final TextField width = Controls.named(new TextField(), "Width");
  private final TextField height = Controls.named(new TextField(), "Height");
  private final ComboBox<String> format = Controls.named(new ComboBox<>(), "Pixel format");
  private final Label outcome = Controls.paragraph("");

  RawFormatForm(InputFile file) {
    super(
        file.path().getFileName()
            + " is read as raw samples, which do not state their size or pixel format.");
    this.file = file;
    lengthBytes = file.path().toFile().length();
    width.setId("raw-width");
    height.setId("raw-height");
    format.setId("raw-format");
    outcome.setId("raw-outcome");
    // Room for the longest message, so that the dialog need not grow.
    outcome.setMinHeight(40);
    outcome.setAlignment(Pos.TOP_LEFT);
    Stream.of(width, height).forEach(field -> field.setPrefColumnCount(4));
    format.getItems().setAll(COMMON_FORMATS);
    format.setEditable(true);
    format.setPrefWidth(160);
    suggest();
    getChildren()
        .addAll(
            Controls.row(
                "form-row",
                Controls.fixed("Width"),
                width,
                Controls.fixed("Height", "spaced"),
                height,
                Controls.fixed("Pixel format", "spaced"),
                format),
            outcome);
    Listeners.onChange(
        this::update,
        width.textProperty(),
        height.textProperty(),
        format.getEditor().textProperty());
    update();
  }

  @Override
  Node firstField() {
    return width;
  }

  /** Fills in the earlier answer, or what the name tells. */
  private void suggest() {
    Optional<RawFormat> known = Optional.ofNullable(file.options().raw());
    known
        .map(raw -> new Area(0, 0, raw.width(), raw.height()))
        .or(() -> RawFormats.sizeInName(file.path()))
        .ifPresent(
            size -> {
              width.setText(String.valueOf(size.width()));
              height.setText(String.valueOf(size.height()));
            });
    String name =
        known
            .map(RawFormat::pixelFormat)
            .or(() -> RawFormats.pixelFormatInName(file.path()))
            .orElse(COMMON_FORMATS.get(0));
    format.setValue(name);
    format.getEditor().setText(name);
  }

  private void update() {
    answer.set(Optional.empty());
    String size = width.getText().strip() + "x" + height.getText().strip();
    String name = format.getEditor().getText().strip();
    if (!size.matches("\\d{1,5}x\\d{1,5}") || !name.matches("\\w{1,32}")) {
      say("Give the size in luma samples, and FFmpeg's name for the pixel format.", false);
      return;
    }
    try {
      judge(RawFormats.parse(size + ":" + name));
    } catch (IllegalArgumentException wrong) {
      say("Not usable: " + wrong.getMessage() + ".", true);
    }
  }

  private void judge(RawFormat raw) {
    long frameBytes = PixelFormats.frameBytes(raw);
    long frames = lengthBytes / frameBytes;
    long leftBytes = lengthBytes % frameBytes;
    if (frames == 0) {
      say(
          String.format(
              Locale.ROOT,
              "One frame takes %,d bytes, and the file has only %,d.",
              frameBytes,
              lengthBytes),
          true);
      return;
    }
    String count = "The file holds " + Words.counted(frames, "such frame");
    say(
        leftBytes == 0
            ? count + " exactly."
            : String.format(
                Locale.ROOT,
                "%s, and %,d bytes are left over. The size or format may be wrong.",
                count,
                leftBytes),
        leftBytes > 0);
    answer.set(Optional.of(file.options().withRaw(raw)));
  }

  private void say(String message, boolean alarming) {
    outcome.setText(message);
    Controls.setAlarming(outcome, alarming);
  }
}
