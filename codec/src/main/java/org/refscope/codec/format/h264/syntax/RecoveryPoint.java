package org.refscope.codec.format.h264.syntax;

/**
 * A recovery point message (D.1.8): decoding may start here.
 *
 * @param recoveryFrameCnt how far frame_num advances until pictures are right
 * @param exactMatch whether they are then exactly right
 */
public record RecoveryPoint(int recoveryFrameCnt, boolean exactMatch) {}
