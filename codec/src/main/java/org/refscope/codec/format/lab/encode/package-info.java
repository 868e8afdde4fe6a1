/**
 * Codes planned pictures: it searches for each square's cheapest mode, and writes the stream. Start
 * at {@link LabEncoder}.
 */
@NullMarked
package org.refscope.codec.format.lab.encode;

import org.jspecify.annotations.NullMarked;
