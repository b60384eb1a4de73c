package penumbra.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import penumbra.internal.cli.Cli;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Theme;
import penumbra.testing.Browser;
import penumbra.testing.Scenes;

/** Exported pages in headless Chromium: their sizes, the time to a lesson's first number, and the pictures of a first drag. */
public final class PageBenchmark {
    private static final int RUNS = 3;
    private static final int MOVES = 180;
    private static final double MOVE_MILLIS = 1000 / 60.0;

    /** Notes when the first number shows, or the first picture of a step without one, and counts the pictures of each canvas, which all start with one fillRect. */
    private static final String WATCH = """
            window.pictures = {primal: 0, dual: 0};
            const fill = CanvasRenderingContext2D.prototype.fillRect, frames = {};
            let frame = 0;
            CanvasRenderingContext2D.prototype.fillRect = function(...box) {
                if (frames[this.canvas.id] !== frame) pictures[this.canvas.id]++;
                frames[this.canvas.id] = frame;
                return fill.apply(this, box);
            };
            requestAnimationFrame(function tick() {
                frame++;
                const shown = document.getElementById('readout')?.hidden ? pictures.primal : /\\d/.test(document.getElementById('probability')?.textContent ?? '');
                if (shown && !window.firstNumber) window.firstNumber = performance.now();
                requestAnimationFrame(tick);
            });""";

    private PageBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target", "page-benchmark"));
        run("course", "-o", folder.toString());
        for (BuiltInLesson lesson : BuiltInLesson.all()) {
            Path page = folder.resolve(lesson.name() + ".html");
            try (Browser browser = open(page)) {
                System.out.printf(
                        Locale.ROOT,
                        "%-24s %.2f MB, first number after %s ms%n",
                        lesson.name(),
                        Files.size(page) / 1e6,
                        browser.evaluate("Math.round(firstNumber)"));
            }
        }
        for (Path scene : List.of(Path.of("resources/examples/first-look.json"), Scenes.file("bench/plaza-100"))) {
            Path page = folder.resolve("scene.html");
            run("export", scene.toString(), "-o", page.toString());
            for (int i = 0; i < RUNS; i++) {
                try (Browser browser = open(page)) {
                    System.out.println(scene.getFileName()
                            + ", first drag, pictures a second in the primal and the dual: " + drag(browser));
                }
            }
        }
    }

    private static void run(String... args) {
        if (Cli.run(args, new PrintWriter(new StringWriter()), new PrintWriter(System.err, true), file -> {}) != 0) {
            throw new IllegalStateException("the export failed");
        }
    }

    /** In a new browser with a new profile, so that no compiled code is kept. */
    private static Browser open(Path page) throws IOException {
        Browser browser = new Browser(Files.createTempDirectory(page.getParent(), "browser"));
        browser.resize(1280, 720, false);
        browser.call("Page.addScriptToEvaluateOnNewDocument", "source", WATCH);
        Browser.pause(1000);
        browser.open(page.toAbsolutePath());
        browser.await("firstNumber > 0");
        return browser;
    }

    /** Takes p round in circles for three seconds, one second after the first number. */
    private static String drag(Browser browser) {
        Browser.pause(1000);
        Vec p = browser.spot(Theme.LIGHT.p().rgb());
        browser.mouse("mousePressed", p);
        browser.evaluate("(pictures = {primal: 0, dual: 0}, window.begun = performance.now())");
        long start = System.nanoTime();
        for (int i = 1; i <= MOVES; i++) {
            Vec at = p.plus(Vec.polar(i / 10.0).minus(new Vec(1, 0)).times(-40));
            browser.send("Input.dispatchMouseEvent", "type", "mouseMoved", "x", at.x(), "y", at.y(), "button", "left");
            Browser.pause((long) (i * MOVE_MILLIS - (System.nanoTime() - start) / 1e6));
        }
        return browser.evaluate(
                "[pictures.primal, pictures.dual].map(count => Math.round(1000 * count / (performance.now() - begun))).join(' and ')");
    }
}
