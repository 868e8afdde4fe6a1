/** Puts the panels together into the window, with its menus, keys and dialogs. */
@NullMarked
package org.refscope.app.window;

import org.jspecify.annotations.NullMarked;
