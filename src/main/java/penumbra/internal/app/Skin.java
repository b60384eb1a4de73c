package penumbra.internal.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.text.Font;

/** The font and the style sheets. */
final class Skin {
    private static boolean fontsLoaded;

    private Skin() {}

    static String ownSheet() {
        return url("/penumbra/penumbra.css");
    }

    static void apply(boolean dark) {
        if (!fontsLoaded) {
            fontsLoaded = true;
            List.of("Regular", "Bold", "Italic").forEach(Skin::loadFont);
        }
        Application.setUserAgentStylesheet(url("/atlantafx/base/theme/primer-" + (dark ? "dark" : "light") + ".bss"));
    }

    private static void loadFont(String style) {
        try (InputStream in =
                Skin.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/Inter-" + style + ".otf")) {
            Font.loadFont(in, 13);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String url(String path) {
        return Objects.requireNonNull(Skin.class.getResource(path), path).toExternalForm();
    }
}
