package org.refscope.app.command;

/** The option that names the one picture a command is about. */
final class PictureOption {
  @Option(names = "--picture", required = true, paramLabel = "N", converter = Count.class, description = "The picture.")
  int number;
}
