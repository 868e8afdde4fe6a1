/** The glossary: its terms, and the tooltips that explain them wherever they are written. */
@NullMarked
package org.refscope.ui.glossary;

import org.jspecify.annotations.NullMarked;
