package penumbra.bench;

import java.awt.AWTException;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import penumbra.internal.app.QuickJava;
import penumbra.internal.edit.SightEdits;
import penumbra.internal.io.Example;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.scene.Appearance;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewedScene;

/**
 * Measures a drag as a user meets it. The jar runs as its own process, the real pointer leads q round a circle without
 * waiting for the window, and what counts is what changes on the screen. It needs a display of at least 1280 × 800, and
 * takes over its pointer.
 */
final class FirstDrag {
    /** In this scene the pointer scrubs the time bar. */
    private static final String SCRUBBED = "two-walkers";

    private static final String CAMERA = "camera-in-a-hall";

    /** This one is plaza-100 with a range, and a view for p. */
    private static final String LIMITED = "plaza-limited";

    private static final List<String> SCENES =
            List.of(SCRUBBED, CAMERA, "desk-24", "plaza-100", LIMITED, "dense-1000", "dense-10000");
    private static final int MOVE_MILLIS = 8;
    private static final int LOOK_MILLIS = 3;
    private static final int TURN_MILLIS = 2000;
    private static final int COUNTED_TURNS = 2;
    private static final int WARMING_TURNS = 8;
    private static final int RADIUS = 50;

    /** q gets a colour that nothing else has, so that its dot can be found on the screen. */
    private static final int MARK = 0xff00ff;

    /** The window's place, and parts of it that leave room for a title bar. */
    private static final String SETTINGS = "window.x=0\nwindow.y=0\nwindow.width=1280\nwindow.height=800\nsnap=false\n";

    private static final Rectangle PRIMAL = new Rectangle(0, 150, 490, 560);
    private static final Rectangle DUAL = new Rectangle(640, 330, 200, 200);
    private static final Rectangle NUMBER = new Rectangle(1000, 110, 180, 70);

    private static final Point TIME_BAR = new Point(480, 715);
    private static final Rectangle WALK = new Rectangle(180, 260, 220, 200);

    private final Robot robot;

    /** Where q rests, which is the circle's rightmost point. */
    private final Point home;

    /** Counts the different pictures in one part of the screen. */
    private final class Watch {
        private final Rectangle area;
        private int[] last = new int[0];
        private int pictures = -1;
        private double changed = now();
        private double stall;

        Watch(Rectangle area) {
            this.area = area;
        }

        BufferedImage look() {
            BufferedImage image = robot.createScreenCapture(area);
            int[] pixels = image.getRGB(0, 0, area.width, area.height, null, 0, area.width);
            stall = Math.max(stall, now() - changed);
            if (!Arrays.equals(pixels, last)) {
                pictures++;
                changed = now();
                last = pixels;
            }
            return image;
        }

        String summary(double millis) {
            return String.format(Locale.ROOT, "%3.0f/s, stall %4.0f ms", 1000 * pictures / millis, stall);
        }
    }

    private FirstDrag(Robot robot, Point home) {
        this.robot = robot;
        this.home = home;
    }

    static void report() throws IOException, InterruptedException, AWTException {
        if (GraphicsEnvironment.isHeadless()) {
            System.out.println(
                    "dragging: not measured, as there is no display; use xvfb-run -s '-screen 0 1600x900x24'");
            return;
        }
        for (String name : SCENES) {
            Process window = start(scene(name));
            try (BufferedReader output = window.inputReader()) {
                if (output.lines().noneMatch("ready"::equals)) {
                    throw new IllegalStateException("the window did not open");
                }
                Robot robot = new Robot();
                // A user needs about this long to reach for q.
                robot.delay(1000);
                Point q = name.equals(SCRUBBED)
                        ? TIME_BAR
                        : dot(robot.createScreenCapture(PRIMAL), PRIMAL)
                                .orElseThrow(() -> new IllegalStateException("q is not on the screen"));
                FirstDrag hand = new FirstDrag(robot, q);
                System.out.printf("%-12s first: %s%n", name, hand.drag(COUNTED_TURNS));
                hand.drag(WARMING_TURNS);
                System.out.printf("%-12s warm:  %s%n", name, hand.drag(COUNTED_TURNS));
            } finally {
                window.destroy();
                window.waitFor();
            }
        }
    }

    private static Scene scene(String name) {
        return switch (name) {
            case SCRUBBED, CAMERA -> Example.named(name).viewed().scene();
            case LIMITED -> SightEdits.switchView(SightEdits.switchRange(scene("plaza-100"), true), PointPart.P, true);
            default -> EngineBenchmark.named(name);
        };
    }

    private static Process start(Scene scene) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "home");
        Files.writeString(folder.resolve("settings.properties"), SETTINGS);
        Path file = folder.resolve("scene.json");
        Appearance marked = Appearance.USUAL.withColor(String.format("#%06x", MARK));
        SceneWriter.write(
                file, new ViewedScene(scene.withArtwork(scene.artwork().withStyle(PointPart.Q, marked))));
        String java = QuickJava.java();
        return new ProcessBuilder(
                        java,
                        "-Dpenumbra.announce=true",
                        "-Dpenumbra.home=" + folder,
                        "-jar",
                        "target/penumbra.jar",
                        file.toString())
                .redirectErrorStream(true)
                .start();
    }

    /** Drags q round the circle and back to where it was, and says what the screen showed meanwhile. */
    private String drag(int turns) throws InterruptedException {
        Rectangle circle =
                new Rectangle(home.x - 2 * RADIUS - 8, home.y - RADIUS - 8, 2 * RADIUS + 16, 2 * RADIUS + 16);
        robot.mouseMove(home.x, home.y);
        robot.delay(300);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        boolean scrubs = home.equals(TIME_BAR);
        Watch primal = new Watch(scrubs ? WALK : circle);
        Watch dual = new Watch(DUAL);
        Watch number = new Watch(NUMBER);
        List<Double> lags = new ArrayList<>();
        double start = now();
        double millis = turns * TURN_MILLIS;
        ScheduledExecutorService mouse = Executors.newSingleThreadScheduledExecutor();
        mouse.scheduleAtFixedRate(() -> moveTo(now() - start), 0, MOVE_MILLIS, TimeUnit.MILLISECONDS);
        try {
            while (now() - start < millis) {
                dot(primal.look(), primal.area).filter(any -> !scrubs).ifPresent(q -> lags.add(lag(q, now() - start)));
                dual.look();
                number.look();
                Thread.sleep(LOOK_MILLIS);
            }
        } finally {
            mouse.shutdown();
            mouse.awaitTermination(1, TimeUnit.SECONDS);
            moveTo(0);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }
        robot.delay(1000);
        lags.sort(null);
        return String.format(
                Locale.ROOT,
                "primal %s, median lag %3.0f ms | dual %s | number %s",
                primal.summary(millis),
                scrubs ? Double.NaN : lags.get(lags.size() / 2),
                dual.summary(millis),
                number.summary(millis));
    }

    /** A scrub goes to and fro at the same speed, as only a move along the bar changes the picture. */
    private void moveTo(double millis) {
        if (home.equals(TIME_BAR)) {
            double away = 1 - Math.abs(1 - 2 * (millis % TURN_MILLIS) / TURN_MILLIS);
            robot.mouseMove((int) Math.round(home.x - Math.PI * RADIUS * away), home.y);
            return;
        }
        double angle = 2 * Math.PI * millis / TURN_MILLIS;
        robot.mouseMove((int) Math.round(home.x + RADIUS * (Math.cos(angle) - 1)), (int)
                Math.round(home.y + RADIUS * Math.sin(angle)));
    }

    /** How long ago the pointer was where q is shown. A pixel's rounding can put q a little ahead. */
    private double lag(Point q, double millis) {
        double passed = TURN_MILLIS * Math.atan2(q.y - home.y, q.x - home.x + RADIUS) / (2 * Math.PI);
        return Math.floorMod(Math.round(millis - passed) + 2 * MOVE_MILLIS, TURN_MILLIS) - 2 * MOVE_MILLIS;
    }

    /** The middle of the first solid patch of q's colour. Its rings and its label are too thin to have one. */
    private static Optional<Point> dot(BufferedImage image, Rectangle area) {
        int width = area.width;
        int[] pixels = image.getRGB(0, 0, width, area.height, null, 0, width);
        List<Point> patch = new ArrayList<>();
        for (int i = width + 1; i < pixels.length - width - 1; i++) {
            boolean solid = (pixels[i] & 0xffffff) == MARK
                    && pixels[i - width - 1] == pixels[i]
                    && pixels[i - width + 1] == pixels[i]
                    && pixels[i + width - 1] == pixels[i]
                    && pixels[i + width + 1] == pixels[i];
            if (solid && (patch.isEmpty() || patch.get(0).distance(i % width, i / width) < 8)) {
                patch.add(new Point(i % width, i / width));
            }
        }
        if (patch.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Point(
                area.x
                        + (int) Math.round(patch.stream()
                                .mapToInt(each -> each.x)
                                .average()
                                .orElseThrow()),
                area.y
                        + (int) Math.round(patch.stream()
                                .mapToInt(each -> each.y)
                                .average()
                                .orElseThrow())));
    }

    private static double now() {
        return System.nanoTime() / 1e6;
    }
}
