package org.refscope.app.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.bits.SyntaxElement;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.files.InputException;
import org.refscope.ui.export.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the syntax tree of a picture. */
@Command(
    description =
        "Lists every header element of a picture and its parameter sets, with bit position, value and meaning.")
final class SyntaxCommand extends StreamCommand {
  private static final String ROW = "%7s %7s  %-52s %10s  %s";

  @Mixin private PictureOption which;

  @Option(
      names = "--find",
      paramLabel = "TEXT",
      description = "Only elements whose name, value or meaning holds this text.")
  private String text = "";

  @Option(names = "--format", paramLabel = "text|json", description = "The format (default: text).")
  private TextOrJson format = TextOrJson.TEXT;

  SyntaxCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    List<SyntaxUnit> units = stream.syntaxOf(requirePicture(stream, which.typed));
    if (units.isEmpty()) {
      throw new InputException(
          stream.file(),
          "headers are not read for "
              + stream.track().codec()
              + ", which has "
              + stream.depth().label()
              + " depth");
    }
    if (format == TextOrJson.JSON) {
      terminal.println(
          Json.of(
              units.stream()
                  .flatMap(
                      unit -> unit.root().narrowedTo(text).map(root -> fields(unit, root)).stream())
                  .toList()));
      return;
    }
    terminal.println(String.format(Locale.ROOT, ROW, "bit", "bits", "element", "value", "meaning"));
    for (SyntaxUnit unit : units) {
      unit.root()
          .narrowedTo(text)
          .ifPresent(
              root -> {
                terminal.println("");
                terminal.println(
                    root.name()
                        + (unit.offsetBytes() < 0 ? "" : " at byte " + unit.offsetBytes())
                        + " ("
                        + root.meaning()
                        + ")");
                root.children().forEach(child -> print(child, ""));
              });
    }
  }

  private void print(SyntaxElement element, String indent) {
    terminal.println(
        String.format(
                Locale.ROOT,
                ROW,
                element.positionBits(),
                element.lengthBits(),
                indent + element.name(),
                element.value(),
                element.meaning())
            .stripTrailing());
    element.children().forEach(child -> print(child, indent + "  "));
  }

  private static Map<String, @Nullable Object> fields(SyntaxUnit unit, SyntaxElement element) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("name", element.name());
    fields.put("value", element.value());
    fields.put("meaning", element.meaning());
    fields.put("bit", element.positionBits());
    fields.put("bits", element.lengthBits());
    fields.put(
        "offset",
        unit.offsetBytes() < 0 ? null : unit.offsetBytes() + unit.byteOf(element.positionBits()));
    if (!element.children().isEmpty()) {
      fields.put(
          "elements", element.children().stream().map(child -> fields(unit, child)).toList());
    }
    return fields;
  }
}
