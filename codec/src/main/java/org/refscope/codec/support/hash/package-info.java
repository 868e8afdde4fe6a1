/** MD5 digests, of one message or of several at once. */
@NullMarked
package org.refscope.codec.support.hash;

import org.jspecify.annotations.NullMarked;
