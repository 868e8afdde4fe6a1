/** Puts the panels and forms together into windows, with menus, keys and dialogs. */
@NullMarked
package org.refscope.app.window;

import org.jspecify.annotations.NullMarked;
