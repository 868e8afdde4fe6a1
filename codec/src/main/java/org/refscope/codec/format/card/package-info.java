/** What the codecs share to make a test stream: the pictures, and what they ask of a level. */
@NullMarked
package org.refscope.codec.format.card;

import org.jspecify.annotations.NullMarked;
