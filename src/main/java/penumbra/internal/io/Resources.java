package penumbra.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The files that ship inside the program. */
public final class Resources {
    private Resources() {}

    /** @param name a path below the project's {@code resources} folder */
    public static String text(String name) {
        return new String(bytes("/penumbra/" + name), StandardCharsets.UTF_8);
    }

    /** @param path an absolute path on the class path */
    public static byte[] bytes(String path) {
        try (InputStream in = Resources.class.getResourceAsStream(path)) {
            if (in == null) {
                throw new IllegalStateException("the program lacks its resource " + path);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String version() {
        return text("version.txt").strip();
    }
}
