/**
 * What Refscope remembers between runs, and its version. The file's format is in docs/window.md.
 */
@NullMarked
package org.refscope.app.settings;

import org.jspecify.annotations.NullMarked;
