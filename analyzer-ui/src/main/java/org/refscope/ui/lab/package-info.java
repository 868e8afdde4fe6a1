/** The lab's forms for encoding and for experiments, and the files that they write. */
@NullMarked
package org.refscope.ui.lab;

import org.jspecify.annotations.NullMarked;
