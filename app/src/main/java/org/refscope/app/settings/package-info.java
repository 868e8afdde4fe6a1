/** What Refscope remembers between runs. The file's format is in docs/window.md. */
@NullMarked
package org.refscope.app.settings;

import org.jspecify.annotations.NullMarked;
