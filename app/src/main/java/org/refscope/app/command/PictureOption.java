package org.refscope.app.command;

import org.refscope.codec.stream.TypedPicture;
import picocli.CommandLine.Option;

/** The option that names the one picture a command is about. */
final class PictureOption {
  @Option(
      names = "--picture",
      required = true,
      paramLabel = "N",
      converter = PictureReader.class,
      description = "The picture: its decode number, or its name, such as B126.")
  TypedPicture typed = TypedPicture.FIRST;
}
