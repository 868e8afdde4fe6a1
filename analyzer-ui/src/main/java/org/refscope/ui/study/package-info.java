/** The Study menu's forms: a simulated loss, a comparison, and charts of the whole stream. */
@NullMarked
package org.refscope.ui.study;

import org.jspecify.annotations.NullMarked;
