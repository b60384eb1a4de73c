package penumbra.internal.io.imports.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import penumbra.internal.io.TextFile;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;

/** Unpacks gzip and zip. The limit on a file's size holds for all that is unpacked together. */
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

    /**
     * The files of a zip archive under their paths in it, less those that a Mac or a file manager adds. An archive that
     * was written as a stream has its sizes only in the directory at its end, which Java reads only from a file.
     */
    public static List<SourceFile> unzip(SourceFile packed) {
        Path copy;
        try {
            copy = Files.write(Files.createTempFile("penumbra", ".zip"), packed.bytes());
        } catch (IOException e) {
            throw new BadInputException(
                    "the archive cannot be unpacked in the folder for temporary files: " + TextFile.reason(e), e);
        }
        // Names that are not marked as UTF-8 are in the code page of the computer that wrote them.
        try (ZipFile zip =
                new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, StandardCharsets.ISO_8859_1)) {
            return files(zip);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        } finally {
            copy.toFile().delete();
        }
    }

    private static List<SourceFile> files(ZipFile zip) throws IOException {
        if (zip.size() > MOST_ENTRIES) {
            throw new BadInputException("the archive holds more files than the limit of 10,000");
        }
        List<SourceFile> files = new ArrayList<>();
        int room = Limits.FILE_BYTES;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = readable(entry.getName()).replace('\\', '/');
            if (!entry.isDirectory() && !name.matches("(?s)(.*/)?(__MACOSX/.*|\\.[^/]*)")) {
                byte[] bytes = unpack(zip.getInputStream(entry), room);
                room -= bytes.length;
                CRC32 sum = new CRC32();
                sum.update(bytes);
                if (sum.getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                files.add(new SourceFile(name, bytes));
            }
        }
        return files;
    }

    /** Many programs write UTF-8 without marking it. */
    private static String readable(String name) {
        String decoded = new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return decoded.contains("\uFFFD") || name.chars().anyMatch(c -> c > 0xFF) ? name : decoded;
    }

    private static byte[] unpack(InputStream in, int room) throws IOException {
        byte[] bytes = in.readNBytes(room + 1);
        if (bytes.length > room) {
            throw new BadInputException("unpacked, the file is larger than the limit of 64 MB");
        }
        return bytes;
    }

    private static BadInputException damaged(Exception e) {
        String cause = String.valueOf(e.getMessage());
        return new BadInputException(
                cause.contains("encrypted")
                        ? "the archive has a password; unpack it first"
                        : "the archive is damaged or cut short; try to unpack it with another program",
                e);
    }
}
