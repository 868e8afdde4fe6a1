package org.refscope.app.command;

import org.refscope.codec.stream.TypedPicture;
import picocli.CommandLine;

/** Reads a picture's name, such as B126, or its decode number. */
final class PictureReader implements CommandLine.ITypeConverter<TypedPicture> {
  @Override
  public TypedPicture convert(String text) {
    return TypedPicture.parse(text)
        .orElseThrow(
            () ->
                new CommandLine.TypeConversionException(
                    "'" + text + "' is not a whole number from 0 up, nor a name such as B126"));
  }
}
