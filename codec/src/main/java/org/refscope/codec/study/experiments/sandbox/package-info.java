/** Turns a written structure into a real stream, for the sandbox's page and its command. */
@NullMarked
package org.refscope.codec.study.experiments.sandbox;

import org.jspecify.annotations.NullMarked;
