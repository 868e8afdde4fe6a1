package org.refscope.ui.transport;

import java.util.function.IntConsumer;
import javafx.beans.property.ReadOnlyBooleanProperty;

/**
 * What the transport bar offers to someone who watches.
 *
 * @param watching whether the video is watched and not analysed
 * @param stepFile opens the next file, or with -1 the one before
 * @param toggleFullScreen enters or leaves full screen
 */
public record PlayerActions(
    ReadOnlyBooleanProperty watching, IntConsumer stepFile, Runnable toggleFullScreen) {}
