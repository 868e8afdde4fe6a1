/** The lab's forms and reports: encoding, and the experiments. */
@NullMarked
package org.refscope.ui.lab;

import org.jspecify.annotations.NullMarked;
