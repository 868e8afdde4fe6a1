package org.refscope.app.command;

import java.util.List;
import java.util.stream.Collectors;
import org.refscope.codec.model.Words;
import picocli.CommandLine;

/** Reads the name of an enum's constant, with hyphens between its words. */
abstract class HyphenatedName<T extends Enum<T>> implements CommandLine.ITypeConverter<T> {
  private final List<T> constants;

  HyphenatedName(Class<T> type) {
    constants = List.of(type.getEnumConstants());
  }

  @Override
  public T convert(String text) {
    String known = constants.stream().map(Words::hyphenated).collect(Collectors.joining(", "));
    return constants.stream()
        .filter(constant -> Words.hyphenated(constant).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () -> new CommandLine.TypeConversionException("'" + text + "' is none of " + known));
  }
}
