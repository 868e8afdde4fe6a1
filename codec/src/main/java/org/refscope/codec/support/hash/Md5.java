package org.refscope.codec.support.hash;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The MD5 digest, which every Java runtime has. */
public final class Md5 {
  private Md5() {}

  public static byte[] of(byte[] data) {
    return newDigest().digest(data);
  }

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("MD5");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
