/** Holds a stream against the rules, and says where it breaks them and what comes of that. */
@NullMarked
package org.refscope.codec.study.findings;

import org.jspecify.annotations.NullMarked;
