package penumbra.internal.io.imports.maps;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.TextFile;
import penumbra.internal.io.imports.shapes.Tags;
import penumbra.internal.io.imports.source.SourceFile;
import penumbra.internal.scene.BadInputException;

/** The text columns of a Shapefile's dBASE table, which has a row of fixed width for each shape. */
final class DbfTable {
    static final DbfTable NONE = new DbfTable(new byte[0], 0, 1, List.of(), StandardCharsets.UTF_8);

    private static final int DESCRIPTOR = 32;

    /** The code page for each value of the header's language byte, in hexadecimal. */
    private static final String LANGUAGES = "437:01,09,0B,0D,0F,11,15,18,19,1B 850:02,0A,0E,10,12,14,16,1A,1D,25,37"
            + " 865:08,17,66 932:13,7B 863:1C,6C 852:1F,22,23,40,64,87 860:24 866:26,65 936:4D,7A 949:4E,79 950:4F,78"
            + " 874:50,7C 861:67 737:6A,86 857:6B,88 1255:7D 1256:7E 1250:C8 1251:C9 1254:CA 1253:CB 1257:CC";

    private static final int LANGUAGE_BYTE = 29;

    private final byte[] bytes;
    private final int start;
    private final int width;
    private final List<Column> columns;

    /** Null if there is no .cpg file that names one. */
    private final @Nullable Charset charset;

    /** For text that is not UTF-8, which programs write whatever the language byte says. */
    private final Charset language;

    private record Column(String name, int offset, int width) {}

    private DbfTable(byte[] bytes, int start, int width, List<Column> columns, @Nullable Charset charset) {
        this.bytes = bytes;
        this.start = start;
        this.width = width;
        this.columns = columns;
        this.charset = charset;
        language = bytes.length <= LANGUAGE_BYTE ? TextFile.WESTERN : language(bytes[LANGUAGE_BYTE]);
    }

    private static Charset language(byte code) {
        String hex = String.format(Locale.ROOT, "[:,]%02X\\b", code);
        return Stream.of(LANGUAGES.split(" "))
                .filter(Pattern.compile(hex).asPredicate())
                .flatMap(entry -> Stream.ofNullable(TextFile.codePage(entry.substring(0, entry.indexOf(':')))))
                .findFirst()
                .orElse(TextFile.WESTERN);
    }

    /** @param codePage what the .cpg file says, or empty */
    static DbfTable of(SourceFile file, String codePage) {
        byte[] bytes = file.bytes();
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length <= DESCRIPTOR || header.getChar(8) > bytes.length) {
            throw damaged(file);
        }
        int start = header.getChar(8);
        int width = header.getChar(10);
        List<Column> columns = new ArrayList<>();
        int offset = 1;
        for (int at = DESCRIPTOR; at + DESCRIPTOR <= start && bytes[at] != '\r'; at += DESCRIPTOR) {
            int size = Byte.toUnsignedInt(bytes[at + 16]);
            String name = new String(bytes, at, 11, StandardCharsets.ISO_8859_1).replaceFirst("(?s)\0.*", "");
            if (bytes[at + 11] == 'C' || bytes[at + 11] == 'N' && Tags.isRead(name)) {
                columns.add(new Column(name, offset, size));
            }
            offset += size;
        }
        if (offset > width || start + Integer.toUnsignedLong(header.getInt(4)) * width > bytes.length + 1) {
            throw damaged(file);
        }
        return new DbfTable(bytes, start, width, columns, TextFile.codePage(codePage));
    }

    private static BadInputException damaged(SourceFile file) {
        return new BadInputException(
                file.name() + " is damaged or cut short; without it, the shapes open with no names");
    }

    private boolean has(int row) {
        return start + (row + 1L) * width <= bytes.length;
    }

    boolean isDeleted(int row) {
        return has(row) && bytes[start + row * width] == '*';
    }

    Map<String, String> row(int row) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Column column : has(row) ? columns : List.<Column>of()) {
            int from = start + row * width + column.offset;
            byte[] cell = Arrays.copyOfRange(bytes, from, from + column.width);
            String text = new String(cell, charset == null ? StandardCharsets.UTF_8 : charset);
            boolean legacy = charset == null && text.indexOf('\uFFFD') >= 0;
            values.put(column.name, (legacy ? new String(cell, language) : text).trim());
        }
        return values;
    }
}
