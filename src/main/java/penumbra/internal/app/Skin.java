package penumbra.internal.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import penumbra.internal.views.page.Theme;

/** The font and the style sheets. */
final class Skin {
    private static final ObjectProperty<Color> PAPER = new SimpleObjectProperty<>(Color.WHITE);

    private static boolean fontsLoaded;

    private Skin() {}

    static String ownSheet() {
        return url("/penumbra/penumbra.css");
    }

    /** The window's background. As the scene's fill it costs a software renderer far less than as a node's. */
    static ObservableValue<Color> paper() {
        return PAPER;
    }

    static void apply(boolean dark) {
        PAPER.set(Color.web((dark ? Theme.DARK : Theme.LIGHT).paper().hex()));
        if (!fontsLoaded) {
            fontsLoaded = true;
            List.of("Regular", "Bold", "Italic").forEach(Skin::loadFont);
        }
        Application.setUserAgentStylesheet(url("/atlantafx/base/theme/primer-" + (dark ? "dark" : "light") + ".bss"));
    }

    private static void loadFont(String style) {
        try (InputStream in =
                Skin.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/Inter-" + style + ".otf")) {
            Font.loadFont(Objects.requireNonNull(in, "the font Inter is not on the class path"), 13);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String url(String path) {
        return Objects.requireNonNull(Skin.class.getResource(path), path).toExternalForm();
    }
}
