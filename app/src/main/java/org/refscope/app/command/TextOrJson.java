package org.refscope.app.command;

/** The formats of a command that prints one result. */
enum TextOrJson {
  TEXT,
  JSON
}
