package org.refscope.ui.controls;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.Scene;
import org.refscope.ui.drawing.BundledFonts;
import org.refscope.ui.glossary.TermTips;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Looks;
import org.refscope.ui.model.Palette;

/** Applies the light or dark theme. */
public final class Theme {
  private static final String STYLESHEET =
      requireNonNull(Theme.class.getResource("refscope.css")).toExternalForm();

  private Theme() {}

  /** Styles a scene, now and whenever the palette changes, and explains its terms. */
  public static void follow(Scene scene, Looks looks) {
    scene.getStylesheets().add(STYLESHEET);
    TermTips.install(scene);
    Listeners.onChange(() -> apply(looks.palette().get()), looks.palette());
    apply(looks.palette().get());
  }

  /** Styles a scene that is drawn only once. */
  public static void fix(Scene scene, Palette palette) {
    scene.getStylesheets().add(STYLESHEET);
    apply(palette);
  }

  /** Gives a panel a style sheet that lies in the panel's own package. */
  public static void addStylesheet(Parent panel, String fileName) {
    panel
        .getStylesheets()
        .add(requireNonNull(panel.getClass().getResource(fileName)).toExternalForm());
  }

  /** Called before the first control is made, this spares JavaFX the loading of its own theme. */
  public static void apply(Palette palette) {

    String sheet =
        (palette == Palette.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
    if (!sheet.equals(Application.getUserAgentStylesheet())) {
      Application.setUserAgentStylesheet(sheet);
    }
    BundledFonts.load();
  }
}
