/** What a whole stream is like: its GOP structure, bit rates and HDR metadata. */
@NullMarked
package org.refscope.codec.study.summary;

import org.jspecify.annotations.NullMarked;
