package org.refscope.ui.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.model.VideoOpener;

/** The menu items that choose among a file's video tracks. */
public final class TrackItems {
  private TrackItems() {}

  public static List<MenuItem> of(Supplier<Scene> owner, VideoStream stream, VideoOpener opener) {
    List<MenuItem> items = new ArrayList<>();
    ToggleGroup group = new ToggleGroup();
    for (int number : stream.track().videoStreams()) {
      // In a capture, only its addresses tell one stream from another.
      String title =
          stream.contents().tracks().stream()
              .filter(entry -> entry.stream() == number && stream.capture().isPresent())
              .findFirst()
              .map(entry -> "Stream " + number + ": " + entry.codec() + ", " + entry.format())
              .orElse("Track " + (items.size() + 1) + " (stream " + number + ")");
      RadioMenuItem item = new RadioMenuItem(title);
      item.setMnemonicParsing(false);
      item.setToggleGroup(group);
      item.setSelected(number == stream.track().stream());
      item.setOnAction(
          event -> {
            // The mark moves once the track has opened, which may fail.
            group.selectToggle(
                group
                    .getToggles()
                    .get(stream.track().videoStreams().indexOf(stream.track().stream())));
            OptionQuestion.reopen(
                owner.get(),
                new InputFile(stream.file(), stream.options().withStream(number)),
                opener);
          });
      items.add(item);
    }
    return items;
  }
}
