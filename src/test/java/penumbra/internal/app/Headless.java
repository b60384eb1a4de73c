package penumbra.internal.app;

import java.util.Map;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import org.testfx.api.FxToolkit;

/** Starts the toolkit with no display and software rendering, for programs that run outside the test runner. */
public final class Headless {
    private Headless() {}

    public static void start() {
        Map.of(
                        "testfx.robot", "glass",
                        "testfx.headless", "true",
                        "glass.platform", "Monocle",
                        "monocle.platform", "Headless",
                        "prism.order", "sw",
                        "java.awt.headless", "true",
                        "headless.geometry", "1920x1200-32")
                .forEach(System::setProperty);
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException e) {
            throw new IllegalStateException(e);
        }
        Platform.setImplicitExit(false);
    }
}
