/**
 * Decides a lab stream's picture types, order, lists and marking: from the frames ({@link
 * Scheduler}) or from a written structure ({@link StructureText}), under the user's {@link
 * Switches}.
 */
@NullMarked
package org.refscope.codec.format.lab.plan;

import org.jspecify.annotations.NullMarked;
