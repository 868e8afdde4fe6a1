/** Turns a written structure into a real stream, for the sandbox's page and its command. */
@NullMarked
package org.refscope.app.sandbox;

import org.jspecify.annotations.NullMarked;
