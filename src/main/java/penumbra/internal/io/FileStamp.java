package penumbra.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** What a file held at one moment, to tell later whether something else has written to it. Times alone are too coarse. */
public record FileStamp(Path file, long checksum) {
    private static final long UNKNOWN = -1;

    /** Reads the whole file, so not for the UI thread. */
    public static FileStamp of(Path file) {
        if (!Files.isRegularFile(file)) {
            return unknown(file);
        }
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return new FileStamp(file, in.getChecksum().getValue());
        } catch (IOException unreadable) {
            return unknown(file);
        }
    }

    /** Whatever the file holds counts as somebody else's. */
    public static FileStamp unknown(Path file) {
        return new FileStamp(file, UNKNOWN);
    }

    /** Whether this is the same file as then, with other content. A file that is gone has nothing to lose. */
    public boolean differsFrom(@Nullable FileStamp then) {
        return then != null && file.equals(then.file) && checksum != UNKNOWN && checksum != then.checksum;
    }
}
