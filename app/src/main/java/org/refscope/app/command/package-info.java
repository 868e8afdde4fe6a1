/**
 * The command line: one class for each command. Its names and fields are documented in
 * docs/commands.md.
 */
@NullMarked
package org.refscope.app.command;

import org.jspecify.annotations.NullMarked;
