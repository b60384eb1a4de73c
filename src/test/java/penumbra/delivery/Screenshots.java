package penumbra.delivery;

import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseEvent;
import javax.imageio.ImageIO;
import penumbra.internal.app.Driver;
import penumbra.internal.app.Headless;
import penumbra.internal.cli.Cli;
import penumbra.internal.export.GifEncoder;
import penumbra.internal.figure.Raster;
import penumbra.internal.io.Example;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;

/**
 * Makes screenshots/ anew from the real window, and docs/figures/ from the commands that docs/gallery.md prints:
 * {@code mvn -Pscreenshots}.
 */
public final class Screenshots {
    private static final Path FOLDER = Path.of("screenshots");
    private static final int FRAMES = 24;

    private final Driver driver;

    private Screenshots(Driver driver) {
        this.driver = driver;
    }

    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("penumbra");
        gallery(scratch);
        if (GraphicsEnvironment.isHeadless()) {
            Headless.start();
        } else {
            Platform.startup(() -> {});
        }
        Files.createDirectories(FOLDER);
        Files.writeString(scratch.resolve("settings.properties"), "window.width=1280\nwindow.height=720\n");
        new Screenshots(new Driver(scratch)).takeAll();
        System.exit(0);
    }

    private static void gallery(Path examples) throws IOException {
        Path figures = Files.createDirectories(Path.of("docs", "figures"));
        command("examples", "-o", examples.toString());
        Matcher commands = Pattern.compile("`penumbra ((export|sweep) .*?\\.png)`")
                .matcher(Files.readString(Path.of("docs", "gallery.md")));
        while (commands.find()) {
            command(Stream.of(commands.group(1).split(" "))
                    .map(word -> word.endsWith(".json")
                            ? (word.startsWith("gallery/") ? Path.of("docs") : examples)
                                    .resolve(word)
                                    .toString()
                            : word.endsWith(".png") ? figures.resolve(word).toString() : word)
                    .toArray(String[]::new));
        }
    }

    private static void command(String... args) {
        if (Cli.run(args, new PrintWriter(PrintWriter.nullWriter()), new PrintWriter(System.err), file -> {}) != 0) {
            throw new IllegalStateException("failed: " + String.join(" ", args));
        }
    }

    private void takeAll() throws IOException {
        drag();
        Driver.run(() -> driver.editor()
                .document
                .look(view -> view.withProbe(Line.through(new Vec(0, -1.1), new Vec(8, 1.55)))));
        save("window");
        driver.load(Example.named("doorway").viewed());
        save("penumbra-map");
        driver.load(Example.named("two-holes").viewed());
        Driver.run(() -> driver.editor().display.dualKind.set(ViewKind.STACK));
        Driver.run(() -> driver.editor().display.dark.set(true));
        save("stack-dark");
        Driver.run(() -> driver.editor().display.dark.set(false));
        Driver.run(() -> driver.editor().display.dualKind.set(ViewKind.DUAL));
        Driver.run(() -> driver.window.lessons().open(BuiltInLesson.named("maximal-segments"), 1));
        save("lesson");
        Driver.run(driver.window.lessons()::leave);
        FirstMinutes tour = new FirstMinutes(driver);
        tour.buildCorridors();
        save("corridors");
        tour.sweepDoor();
        save("door-sweep");
    }

    /** q goes once round an oval, and is then put back. */
    private void drag() throws IOException {
        Vec start = driver.scene().q().center();
        List<BufferedImage> frames = new ArrayList<>();
        Driver.run(() -> driver.fire(
                MouseEvent.MOUSE_PRESSED, driver.editor().primal.viewport().toPage(start)));
        for (int i = 1; i <= FRAMES; i++) {
            Vec turn = Vec.polar(2 * Math.PI * i / FRAMES);
            Vec to = start.plus(new Vec(0.8 * turn.y(), 2.2 * (turn.x() - 1)));
            Driver.run(() -> driver.fire(
                    MouseEvent.MOUSE_DRAGGED, driver.editor().primal.viewport().toPage(to)));
            frames.add(picture());
        }
        Driver.run(() -> driver.fire(MouseEvent.MOUSE_RELEASED, Vec.ZERO));
        Driver.run(driver.editor().document::undo);
        Driver.run(() -> driver.fire(MouseEvent.MOUSE_EXITED, Vec.ZERO));
        Files.write(FOLDER.resolve("drag.gif"), GifEncoder.bytes(frames.size(), frames::get, 10));
    }

    private void save(String name) throws IOException {
        ImageIO.write(picture(), "png", FOLDER.resolve(name + ".png").toFile());
    }

    private BufferedImage picture() {
        driver.settle();
        Scene scene = driver.window.stage().getScene();
        WritableImage shot = Driver.get(() -> scene.snapshot(null));
        BufferedImage image =
                new BufferedImage((int) shot.getWidth(), (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
        shot.getPixelReader()
                .getPixels(
                        0,
                        0,
                        image.getWidth(),
                        image.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        Raster.pixels(image),
                        0,
                        image.getWidth());
        return image;
    }
}
