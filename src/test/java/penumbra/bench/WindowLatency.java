package penumbra.bench;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.scene.input.MouseEvent;
import penumbra.internal.app.Driver;
import penumbra.internal.app.Headless;
import penumbra.internal.app.Launcher;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;

/**
 * Times a drag in the whole window, at 1280 × 800 with software rendering. An event is timed from its dispatch until
 * the toolkit has rendered a frame in which both panes, the shares and the number are that event's. In a
 * crowded scene the number is then the rough one, which is refined at rest.
 */
final class WindowLatency {
    /** Events before each timed drag. The first drag has more, as it warms the whole window up. */
    private static final int WARM_UP = 60;

    private static final int FIRST_WARM_UP = 600;
    private static final int EVENTS = 200;

    private WindowLatency() {}

    static void report() throws IOException {
        Launcher.preferQuickFrames();
        System.setProperty("prism.order", "sw");
        if (GraphicsEnvironment.isHeadless()) {
            System.out.println(
                    "No display: the headless toolkit composes frames on the UI thread, which adds to both times.");
            Headless.start();
        } else {
            Platform.startup(() -> {});
        }
        Driver driver = new Driver(Files.createTempDirectory("penumbra"));
        for (String name : List.of("desk-24", "plaza-100", "town-10000", "dense-1000", "dense-100-disks")) {
            Scene scene = EngineBenchmark.named(name);
            Vec middle = scene.p().center().towards(scene.q().center(), 0.5);
            Vec obstacle = scene.obstacles().stream()
                    .map(o -> o.bounds().center())
                    .min(Comparator.comparingDouble(middle::distance))
                    .orElseThrow();
            drag(
                    driver,
                    name + ", a centre",
                    scene,
                    scene.p().center(),
                    name.equals("desk-24") ? FIRST_WARM_UP : WARM_UP);
            drag(driver, name + ", an obstacle", scene, obstacle, WARM_UP);
        }
    }

    private static void drag(Driver driver, String name, Scene scene, Vec grabbed, int warmUp) {
        driver.load(new ViewedScene(scene));
        Vec start = Driver.get(() -> driver.window.primal().viewport().toPage(grabbed));
        Driver.run(() -> driver.fire(MouseEvent.MOUSE_PRESSED, start));
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long ui = Driver.get(() -> Thread.currentThread().getId());
        double[] latency = new double[EVENTS];
        double[] busy = new double[EVENTS];
        for (int i = -warmUp; i < EVENTS; i++) {
            long cpu = threads.getThreadCpuTime(ui);
            long begin = System.nanoTime();
            dragAndAwaitFrame(driver, start.plus(Vec.polar(i * 0.09).times(40)).minus(new Vec(20, 0)));
            latency[Math.max(0, i)] = (System.nanoTime() - begin) / 1e6;
            LockSupport.parkNanos(i < 0 ? 0 : 5_000_000 + i % 17 * 1_000_000);
            busy[Math.max(0, i)] = (threads.getThreadCpuTime(ui) - cpu) / 1e6;
        }
        if (driver.scene().equals(scene) || !Driver.get(driver.window.live()::isCurrent)) {
            throw new AssertionError("the drag did not take");
        }
        Driver.run(() -> driver.fire(MouseEvent.MOUSE_RELEASED, start));
        System.out.printf(
                Locale.ROOT,
                "%-28s redrawn in %.0f ms at the 95th percentile (median %.0f); UI thread %.1f ms (median %.1f)%n",
                name,
                percentile(latency, 95),
                percentile(latency, 50),
                percentile(busy, 95),
                percentile(busy, 50));
    }

    /** Waits for the first pulse that has all results, and then for the render thread to finish what that gave it. */
    private static void dragAndAwaitFrame(Driver driver, Vec to) {
        CompletableFuture<Boolean> rendered = new CompletableFuture<>();
        var window = driver.window.stage().getScene();
        Runnable pulsed = () -> {
            if (driver.workspace().presenter.isSettled()) {
                Platform.runLater(
                        () -> Toolkit.getToolkit().addRenderJob(new RenderJob(() -> rendered.complete(true))));
            } else {
                Platform.requestNextPulse();
            }
        };
        Platform.runLater(() -> {
            driver.fire(MouseEvent.MOUSE_DRAGGED, to);
            window.addPostLayoutPulseListener(pulsed);
            Platform.requestNextPulse();
        });
        rendered.join();
        Platform.runLater(() -> window.removePostLayoutPulseListener(pulsed));
    }

    private static double percentile(double[] values, int percent) {
        return Arrays.stream(values).sorted().toArray()[values.length * percent / 100];
    }
}
