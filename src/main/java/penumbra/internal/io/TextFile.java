package penumbra.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;

/** The text of a file: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or what an XML declaration says. */
public final class TextFile {
    private static final Pattern DECLARED = Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

    /** The code page that Windows uses in Western Europe and the Americas. */
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private TextFile() {}

    /** The encoding that GIS and CAD files mean by a name such as {@code 1250} or {@code ANSI_932}; null if unknown. */
    public static @Nullable Charset codePage(String name) {
        String bare =
                name.strip().replaceFirst("(?i)^(ANSI|OEM|DOS|CP)[ _]?", "").replace("65001", "UTF-8");
        return Stream.of("windows-" + bare, "MS" + bare, "IBM" + bare, bare.replaceFirst("^8859-?", "ISO-8859-"))
                .filter(candidate ->
                        candidate.matches("\\w[\\w-]*") && candidate.charAt(0) != '_' && Charset.isSupported(candidate))
                .findFirst()
                .map(Charset::forName)
                .orElse(null);
    }

    /** Errors give the cause; the caller adds the file's name. */
    public static String read(Path file) {
        return decode(bytes(file));
    }

    /** The whole file, within the limit on size. Errors give the cause; the caller adds the file's name. */
    public static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > Limits.FILE_BYTES ? null : in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes == null || bytes.length > Limits.FILE_BYTES) {
                throw new BadInputException("the file is larger than the limit of 64 MB");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException("cannot be read: " + reason(e), e);
        }
    }

    /** Refuses, by its name, a file that cannot be read or is empty. */
    public static void requireReadable(Path file) {
        try {
            if (bytes(file).length == 0) {
                throw new BadInputException("the file is empty");
            }
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    /** The cause of a failed read or write, in plain words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException f && f.getReason() != null
                ? f.getReason()
                : String.valueOf(e.getMessage());
    }

    public static String decode(byte[] bytes) {
        Charset charset = charset(bytes);
        int fault = firstFault(bytes, charset);
        if (fault >= 0) {
            long line = 1
                    + new String(bytes, 0, fault, charset)
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            throw new BadInputException("line " + line + ": this is not " + charset + " text; save the file as UTF-8");
        }
        return decode(bytes, charset);
    }

    /** Whether the bytes are in a code page that they do not name, so that {@link #decode(byte[])} refuses them. */
    public static boolean isInCodePage(byte[] bytes) {
        return charset(bytes).equals(StandardCharsets.UTF_8) && firstFault(bytes, StandardCharsets.UTF_8) >= 0;
    }

    /** The text, where a code page that is not named counts as {@link #WESTERN}. */
    public static String decodeAnyway(byte[] bytes) {
        return isInCodePage(bytes) ? decode(bytes, WESTERN) : decode(bytes);
    }

    /** The text in a given encoding, where bytes that mean nothing become the replacement character. */
    public static String decode(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        boolean endsInCtrlZ = text.endsWith("\u001A");
        text = text.substring(start, text.length() - (endsInCtrlZ ? 1 : 0));
        if (text.isBlank()) {
            throw new BadInputException("the file is empty");
        }
        return text;
    }

    private static Charset charset(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1);
        if (head.matches("(?s)(\u00FF\u00FE\0\0|[^\0]\0\0\0).*")) {
            return Charset.forName("UTF-32LE");
        }
        if (head.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        }
        if (head.matches("(?s)(\u00FF\u00FE|[^\0]\0).*")) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.matches("(?s)(\u00FE\u00FF|\0).*")) {
            return StandardCharsets.UTF_16BE;
        }
        Matcher declared = DECLARED.matcher(head);
        if (!declared.find() || declared.group(1).matches("(?i)UTF-?(8|16|32).*")) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("line 1: the encoding " + declared.group(1) + " is unknown", e);
        }
    }

    /** The place of the first byte that cannot be decoded, or -1. */
    private static int firstFault(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }
}
