package penumbra.internal.io.imports.source;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import penumbra.internal.io.TextFile;

/**
 * The bytes of one file, which may have come out of an archive.
 *
 * @param name without its folder; empty for pasted text
 */
public record SourceFile(String name, byte[] bytes) {
    /** Errors give the cause; the caller adds the file's name. */
    public static SourceFile of(Path file) {
        return new SourceFile(String.valueOf(file.getFileName()), TextFile.bytes(file));
    }

    /** In lower case, without the dot. */
    public String extension() {
        return extension(name);
    }

    public static String extension(String name) {
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** The name without its extension. */
    public static String stem(String name) {
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** The first bytes, one character to each. */
    public String head(int length) {
        return new String(bytes, 0, Math.min(length, bytes.length), StandardCharsets.ISO_8859_1);
    }
}
