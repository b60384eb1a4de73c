package penumbra.internal.app.files;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.io.AtomicFile;
import penumbra.internal.io.TextFile;
import penumbra.internal.scene.BadInputException;

/**
 * What is remembered between runs, as {@code settings.properties} in the program's folder. Keys that this version does
 * not know are kept, a value that makes no sense counts as missing, and two windows overwrite only what they changed.
 */
public final class Settings implements Preferences {
    private static final int RECENT = 8;

    private final Path file;
    private final Properties values;
    private final Properties changed = new Properties();

    public Settings(Path home) {
        file = home.resolve("settings.properties");
        values = read(file);
    }

    /** The system property {@code penumbra.home}, or else the platform's place for a program's data. */
    public static Path home() {
        String chosen = System.getProperty("penumbra.home");
        if (chosen != null) {
            return Path.of(chosen);
        }
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path user = Path.of(System.getProperty("user.home"));
        if (system.contains("mac")) {
            return user.resolve("Library/Application Support/Penumbra");
        }
        String base = System.getenv(system.contains("windows") ? "APPDATA" : "XDG_CONFIG_HOME");
        return (base == null || base.isBlank() ? user.resolve(".config") : Path.of(base)).resolve("penumbra");
    }

    private static Properties read(Path file) {
        Properties read = new Properties();
        try {
            read.load(new StringReader(TextFile.read(file)));
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            // The defaults serve.
        }
        return read;
    }

    @Override
    public String text(String key, String otherwise) {
        return values.getProperty(key, otherwise).strip();
    }

    @Override
    public void set(String key, Object value) {
        values.setProperty(key, value.toString());
        changed.setProperty(key, value.toString());
    }

    /** The newest first. */
    public List<Path> recentFiles() {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < RECENT; i++) {
            try {
                Stream.of(text("recent." + i, ""))
                        .filter(name -> !name.isEmpty())
                        .map(Path::of)
                        .forEach(files::add);
            } catch (InvalidPathException fromAnotherSystem) {
                // It cannot be opened here.
            }
        }
        return files;
    }

    public void addRecentFile(Path opened) {
        List<Path> files = Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recentFiles().stream())
                .distinct()
                .toList();
        for (int i = 0; i < Math.min(RECENT, files.size()); i++) {
            set("recent." + i, files.get(i));
        }
    }

    /** @throws BadInputException if the file cannot be written */
    public synchronized void save() {
        Properties merged = read(file);
        merged.putAll(changed);
        merged.putIfAbsent("version", "1");
        try {
            StringWriter text = new StringWriter();
            merged.store(text, null);
            Files.createDirectories(file.toAbsolutePath().getParent());
            AtomicFile.write(file, text.toString());
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be written: " + TextFile.reason(e), e);
        }
    }
}
