/** MD5 digests of several messages at once. */
@NullMarked
package org.refscope.codec.support.hash;

import org.jspecify.annotations.NullMarked;
