package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Problem;
import org.refscope.codec.support.files.InputException;

class EncryptionTest {
  @TempDir Path folder;

  private void assertRefused(String name, byte[] content, String cause) {
    assertThatThrownBy(() -> Fixtures.open(folder.resolve(name), content))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void commonEncryption() {
    assertRefused(
        "a.mp4", Fixtures.bytes("playback/encrypted.mp4"), "encrypted (common encryption)");
  }

  @Test
  void clearPicturesBeforeTheEncryptedOnesAreShown() {
    byte[] bytes = Fixtures.bytes("playback/encrypted.mp4");
    // The other file holds the same samples, clear and at the same place.
    System.arraycopy(
        Fixtures.bytes("playback/no-offsets.mp4"),
        indexOf(bytes, "mdat"),
        bytes,
        indexOf(bytes, "mdat"),
        indexOf(bytes, "moov") - 4 - indexOf(bytes, "mdat"));
    int firstProtectedSize = indexOf(bytes, "senc") + 24;
    ByteBuffer.wrap(bytes).putInt(firstProtectedSize, 0);
    try (VideoStream stream = Fixtures.open(folder.resolve("a.mp4"), bytes)) {
      assertThat(stream.index().frameCount()).isOne();
      assertThat(stream.index().problems())
          .singleElement()
          .extracting(Problem::message)
          .asString()
          .contains("encrypted after this picture");
    }
  }

  @Test
  void webmEncryption() {
    // A ContentEncodings element with a key ID, in place of the track's UID, lacing and language.
    String hex =
        HexFormat.of()
            .formatHex(Fixtures.bytes("playback/vp9-440.webm"))
            .replaceFirst("73c588.{36}", "6d809262408f5033810150358847e1810547e28101");
    assertRefused("a.webm", HexFormat.of().parseHex(hex), "encrypted (WebM encryption)");
  }

  @Test
  void windowsMediaDrm() {
    // The codec list object is renamed to an extended content encryption object.
    String hex =
        HexFormat.of()
            .formatHex(Fixtures.bytes("playback/wmv2.wmv"))
            .replace("4052d1861d31d011a3a400a0c90348f6", "14e68a292226174cb935dae07ee9289c");
    assertRefused("a.wmv", HexFormat.of().parseHex(hex), "encrypted (Windows Media DRM)");
  }

  @Test
  void hlsSampleEncryption() {
    String hex =
        HexFormat.of().formatHex(Fixtures.bytes("clip.ts")).replace("1be100f000", "dbe100f000");
    byte[] bytes = HexFormat.of().parseHex(hex);
    for (int at = 0; at < bytes.length; at += 188) {
      if ((ByteBuffer.wrap(bytes).getShort(at + 1) & 0x1fff) == 0x1000) {
        sealSection(bytes, at + 5);
      }
    }
    assertRefused("a.ts", bytes, "encrypted (HLS sample encryption)");
  }

  /** Writes a table section's CRC anew. */
  private static void sealSection(byte[] bytes, int start) {
    int end = start + 3 + (bytes[start + 2] & 0xff) - 4;
    int crc = -1;
    for (int bit = 8 * start; bit < 8 * end; bit++) {
      boolean differs = (crc >>> 31) != (bytes[bit / 8] >> (7 - bit % 8) & 1);
      crc = crc << 1 ^ (differs ? 0x04c11db7 : 0);
    }
    ByteBuffer.wrap(bytes).putInt(end, crc);
  }

  private static int indexOf(byte[] bytes, String text) {
    return new String(bytes, StandardCharsets.ISO_8859_1).indexOf(text);
  }

  @Test
  void aScrambledTransportStream() {
    byte[] bytes = Fixtures.bytes("clip.ts");
    for (int at = 0; at < bytes.length; at += 188) {
      boolean video = (ByteBuffer.wrap(bytes).getShort(at + 1) & 0x1fff) == 0x100;
      bytes[at + 3] |= (byte) (video ? 0x80 : 0);
    }
    assertRefused("a.ts", bytes, "encrypted (a scrambled transport stream)");
  }

  @Test
  void anHlsSegmentThatIsEncryptedWhole() throws GeneralSecurityException {
    Cipher aes = Cipher.getInstance("AES/CBC/PKCS5Padding");
    aes.init(
        Cipher.ENCRYPT_MODE,
        new SecretKeySpec(new byte[16], "AES"),
        new IvParameterSpec(new byte[16]));
    assertRefused("a.ts", aes.doFinal(Fixtures.bytes("clip.ts")), "may be encrypted");
  }
}
