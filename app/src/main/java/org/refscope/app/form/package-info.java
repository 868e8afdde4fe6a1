/** The lab's and the Study menu's forms, each in a window of its own, and the file dialogs. */
@NullMarked
package org.refscope.app.form;

import org.jspecify.annotations.NullMarked;
