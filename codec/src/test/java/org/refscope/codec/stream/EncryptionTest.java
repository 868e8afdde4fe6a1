package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.Fixtures;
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
