/**
 * Refscope and all its Java libraries, as {@code link-runtime} joins them. They are one module, since
 * Refscope and Monocle use packages that JavaFX's own modules hide.
 */
open module org.refscope {
  // Only a module that exports something is loaded without an option.
  exports org.refscope.codec.api;

  requires java.desktop;
  requires java.logging;
  requires java.management;
  requires jdk.management;
  requires jdk.unsupported;
  requires jdk.unsupported.desktop;

  // A module's services are listed here, and not in META-INF/services.
  uses org.kordamp.ikonli.IkonHandler;
  uses org.kordamp.ikonli.IkonProvider;
  uses org.controlsfx.glyphfont.GlyphFont;
  uses org.jline.terminal.spi.TerminalProvider;

  provides org.kordamp.ikonli.IkonHandler with
      org.kordamp.ikonli.IkonliIkonResolver,
      org.kordamp.ikonli.feather.FeatherIkonHandler;
}
