/** What a whole stream is like: its GOP structure and bit rate, measured from the index. */
@NullMarked
package org.refscope.codec.study.summary;

import org.jspecify.annotations.NullMarked;
