package penumbra.internal.io.imports.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;

/** Unpacks gzip and zip in memory. The limit on a file's size holds for all that is unpacked together. */
public final class Archives {
    private static final int MOST_ENTRIES = 10_000;

    private Archives() {}

    public static boolean isGzip(SourceFile source) {
        return source.head(2).equals("\u001F\u008B");
    }

    public static boolean isZip(SourceFile source) {
        return source.head(4).equals("PK\3\4") || source.head(4).equals("PK\5\6");
    }

    public static SourceFile gunzip(SourceFile packed) {
        String name = packed.name().replaceFirst("(?i)\\.gz(ip)?$|(?<=\\.svg)z$", "");
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed.bytes()))) {
            return new SourceFile(name, unpack(in, Limits.FILE_BYTES));
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    /** The files of a zip archive under their paths in it, less those that a Mac or a file manager adds. */
    public static List<SourceFile> unzip(SourceFile packed) {
        try {
            try {
                return unzip(packed, StandardCharsets.UTF_8);
            } catch (IllegalArgumentException e) {
                if (e instanceof BadInputException) {
                    throw e;
                }
                // Windows writes names in its own code page.
                return unzip(packed, StandardCharsets.ISO_8859_1);
            }
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private static List<SourceFile> unzip(SourceFile packed, Charset names) throws IOException {
        List<SourceFile> files = new ArrayList<>();
        int room = Limits.FILE_BYTES;
        int entries = 0;
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(packed.bytes()), names)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (++entries > MOST_ENTRIES) {
                    throw new BadInputException("the archive holds more files than the limit of 10,000");
                }
                byte[] bytes = unpack(in, room);
                room -= bytes.length;
                String name = entry.getName().replace('\\', '/');
                if (!entry.isDirectory() && !name.matches("(?s)(.*/)?(__MACOSX/.*|\\.[^/]*)")) {
                    files.add(new SourceFile(name, bytes));
                }
            }
        }
        return files;
    }

    private static byte[] unpack(InputStream in, int room) throws IOException {
        byte[] bytes = in.readNBytes(room + 1);
        if (bytes.length > room) {
            throw new BadInputException("unpacked, the file is larger than the limit of 64 MB");
        }
        return bytes;
    }

    private static BadInputException damaged(IOException e) {
        String cause = String.valueOf(e.getMessage());
        return new BadInputException(
                cause.contains("encrypted")
                        ? "the archive has a password; unpack it first"
                        : "the archive is damaged or cut short; try to unpack it with another program",
                e);
    }
}
