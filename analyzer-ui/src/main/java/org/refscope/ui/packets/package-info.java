/** The Packets panel: a capture's packets, and the story of each loss. */
@NullMarked
package org.refscope.ui.packets;

import org.jspecify.annotations.NullMarked;
