package penumbra.internal.io.imports.maps;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.TextFile;
import penumbra.internal.io.imports.source.SourceFile;
import penumbra.internal.scene.BadInputException;

/** The text columns of a Shapefile's dBASE table, which has a row of fixed width for each shape. */
final class DbfTable {
    static final DbfTable NONE = new DbfTable(new byte[0], 0, 1, List.of(), StandardCharsets.UTF_8);

    private static final int DESCRIPTOR = 32;

    private final byte[] bytes;
    private final int start;
    private final int width;
    private final List<Column> columns;

    /** Null if the file names none. */
    private final @Nullable Charset charset;

    private record Column(String name, int offset, int width) {}

    private DbfTable(byte[] bytes, int start, int width, List<Column> columns, @Nullable Charset charset) {
        this.bytes = bytes;
        this.start = start;
        this.width = width;
        this.columns = columns;
        this.charset = charset;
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
            if (bytes[at + 11] == 'C') {
                String name = new String(bytes, at, 11, StandardCharsets.ISO_8859_1);
                columns.add(new Column(name.replaceFirst("(?s)\0.*", ""), offset, size));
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
            boolean western = charset == null && text.indexOf('\uFFFD') >= 0;
            values.put(column.name, (western ? new String(cell, TextFile.WESTERN) : text).trim());
        }
        return values;
    }
}
