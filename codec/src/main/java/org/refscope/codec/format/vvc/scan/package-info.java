/**
 * Sorts VVC's units into pictures, and follows the decoded picture buffer. It touches no pixels.
 */
@NullMarked
package org.refscope.codec.format.vvc.scan;

import org.jspecify.annotations.NullMarked;
