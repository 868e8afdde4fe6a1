/** The dock beside the analyzer, with its pages for lessons and the glossary. */
@NullMarked
package org.refscope.ui.learn;

import org.jspecify.annotations.NullMarked;
