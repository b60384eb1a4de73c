package penumbra.testing;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.scene.Vec;

/** Headless Chromium with one tab, driven by its DevTools protocol over a pipe. */
public final class Browser implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 90_000;

    /** What the pages have thrown, or logged as errors. */
    public final List<String> errors = new ArrayList<>();

    private final Process process;
    private final InputStream answers;
    private String session = "";
    private int calls;

    /** @param folder takes the profile, and what the pages save */
    public Browser(Path folder) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", "exec chromium \"$@\" 3<&0 4>&1 </dev/null >/dev/null 2>&1", "sh"));
        command.addAll(List.of(("--headless --remote-debugging-pipe --disable-gpu --disable-quic --no-first-run"
                        + " --disable-background-networking --disable-component-update --disable-sync")
                .split(" ")));
        command.add("--user-data-dir=" + folder.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command).start();
        answers = new BufferedInputStream(process.getInputStream());
        call(
                "Browser.setDownloadBehavior",
                "behavior",
                "allow",
                "downloadPath",
                folder.toAbsolutePath().toString());
        String tab = call("Target.createTarget", "url", "about:blank")
                .get("targetId")
                .text();
        session = call("Target.attachToTarget", "targetId", tab, "flatten", true)
                .get("sessionId")
                .text();
        call("Runtime.enable");
        call("Page.enable");
        call("Emulation.setFocusEmulationEnabled", "enabled", true);
    }

    /** Sends a command without waiting for its answer. */
    public void send(String method, Object... parameters) {
        Map<String, Object> message = JsonText.object(
                "id", ++calls, "method", method, "params", JsonText.object(parameters), "sessionId", session);
        message.remove("sessionId", "");
        try {
            process.getOutputStream().write((JsonText.write(message) + "\0").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Json call(String method, Object... parameters) {
        send(method, parameters);
        while (true) {
            String text = nextMessage();
            Json message = Json.parse(text);
            String event = message.text("method", "");
            if (event.equals("Runtime.exceptionThrown") || event.equals("Runtime.consoleAPICalled")) {
                errors.add(text);
            } else if (message.number("id", 0) == calls) {
                return Objects.requireNonNull(message.find("result"), text);
            }
        }
    }

    private String nextMessage() {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        try {
            for (int next = answers.read(); next != 0; next = answers.read()) {
                if (next < 0) {
                    throw new IOException("the browser has ended");
                }
                message.write(next);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return message.toString(StandardCharsets.UTF_8);
    }

    /** The value of an expression or of its promise as a text, or what it throws. */
    public String evaluate(String expression) {
        String guarded = "Promise.race([(async () => " + expression + ")(), new Promise(late => setTimeout(late, "
                + PATIENCE_MILLIS + ", 'no answer'))]).then(String, String)";
        return call("Runtime.evaluate", "expression", guarded, "awaitPromise", true)
                .get("result")
                .text("value", "");
    }

    public void await(String condition) {
        await(condition, () -> evaluate(condition).equals("true"));
    }

    public void await(String what, BooleanSupplier condition) {
        for (long end = System.currentTimeMillis() + PATIENCE_MILLIS; !condition.getAsBoolean(); pause(25)) {
            if (System.currentTimeMillis() > end || !errors.isEmpty()) {
                throw new AssertionError("waited in vain for " + what + " " + errors);
            }
        }
    }

    public static void pause(long millis) {
        LockSupport.parkNanos(1_000_000 * millis);
    }

    public void resize(int width, int height, boolean touch) {
        call(
                "Emulation.setDeviceMetricsOverride",
                "width",
                width,
                "height",
                height,
                "deviceScaleFactor",
                1,
                "mobile",
                touch);
        call("Emulation.setTouchEmulationEnabled", "enabled", touch);
    }

    /** Returns once the page has loaded. */
    public void open(Path page) {
        evaluate("window.left = true");
        call("Page.navigate", "url", page.toUri().toString());
        await("!window.left && document.readyState === 'complete'");
    }

    public String text(String id) {
        return evaluate("document.getElementById('" + id + "').innerText");
    }

    public void awaitText(String id, String regex) {
        await("/" + regex + "/.test(document.getElementById('" + id + "').innerText)");
    }

    private static Vec place(String pair) {
        String[] xy = pair.split(",");
        return new Vec(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]));
    }

    /** Scrolls an element into view, and returns its middle. */
    public Vec reveal(String id) {
        return place(evaluate("""
                { const element = document.getElementById('%s');
                  element.scrollIntoView({block: 'center'});
                  await new Promise(requestAnimationFrame);
                  const box = element.getBoundingClientRect();
                  return [box.x + box.width / 2, box.y + box.height / 2]; }""".formatted(id)));
    }

    /** The middle of the first solid spot of a colour in the primal, once that shows one. */
    public Vec spot(int rgb) {
        reveal("primal");
        String search = """
                { const canvas = document.getElementById('primal'), box = canvas.getBoundingClientRect(), w = canvas.width;
                  const copy = new OffscreenCanvas(w, canvas.height).getContext('2d');
                  copy.drawImage(canvas, 0, 0);
                  const pixels = new Int32Array(copy.getImageData(0, 0, w, canvas.height).data.buffer);
                  const at = pixels.findIndex((c, i) => [0, -2, 2, -2 * w, 2 * w].every(by => pixels[i + by] === %d));
                  return at < 0 ? '' : [box.x + at %% w + 1, box.y + Math.floor(at / w) + 1]; }""".formatted(Integer.reverseBytes(rgb << 8 | 255));
        await("a spot of colour", () -> !evaluate(search).isEmpty());
        return place(evaluate(search));
    }

    /** @param type mousePressed, mouseMoved or mouseReleased */
    public void mouse(String type, Vec at) {
        call("Input.dispatchMouseEvent", "type", type, "x", at.x(), "y", at.y(), "button", "left", "clickCount", 1);
    }

    public void click(String id) {
        Vec at = reveal(id);
        mouse("mousePressed", at);
        mouse("mouseReleased", at);
    }

    public void drag(Vec from, Vec by) {
        mouse("mousePressed", from);
        for (int i = 1; i <= 4; i++) {
            mouse("mouseMoved", from.plus(by.times(i / 4.0)));
        }
        mouse("mouseReleased", from.plus(by));
    }

    /** Moves fingers from some places to others, or taps if those are the same. */
    public void touch(List<Vec> from, List<Vec> to) {
        for (int step = 0; step <= (from.equals(to) ? 0 : 4); step++) {
            List<Object> fingers = new ArrayList<>();
            for (int i = 0; i < from.size(); i++) {
                Vec at = from.get(i).towards(to.get(i), step / 4.0);
                fingers.add(JsonText.object("id", i, "x", at.x(), "y", at.y()));
            }
            call("Input.dispatchTouchEvent", "type", step == 0 ? "touchStart" : "touchMove", "touchPoints", fingers);
        }
        call("Input.dispatchTouchEvent", "type", "touchEnd", "touchPoints", List.of());
    }

    public void tap(String id) {
        List<Vec> at = List.of(reveal(id));
        touch(at, at);
    }

    /** @param modifiers 2 for Ctrl */
    public void press(String key, int modifiers) {
        for (String type : List.of("keyDown", "keyUp")) {
            call("Input.dispatchKeyEvent", "type", type, "key", key, "modifiers", modifiers);
        }
    }

    @Override
    public void close() throws InterruptedException {
        session = "";
        send("Browser.close");
        if (!process.waitFor(20, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
        }
        // Its helpers write to the profile for a moment longer.
        pause(300);
    }
}
