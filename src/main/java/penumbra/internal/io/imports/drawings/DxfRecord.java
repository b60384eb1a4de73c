package penumbra.internal.io.imports.drawings;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.math.Vector3D;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.source.Tokens;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Vec;

/** One entity or table entry of a DXF file: its type, and the values that follow it, each under its group code. */
final class DxfRecord {
    private final String type;
    private final int line;
    private final List<Pair> pairs = new ArrayList<>();

    /** The vertices of an old-style polyline, which follow it as records of their own. */
    final List<DxfRecord> vertices = new ArrayList<>(0);

    /** A value under its group code. */
    record Pair(int code, String value, int line) {
        /** Some programs write the decimal comma of the computer's language. */
        double number() {
            try {
                return Tokens.number(value.replace(',', '.'));
            } catch (BadInputException e) {
                throw e.at("line " + line);
            }
        }
    }

    private DxfRecord(String type, int line) {
        this.type = type;
        this.line = line;
    }

    /** Passes on the records of a text one by one, up to its EOF, with the share of the text that has been read. */
    static void split(String text, Consumer<DxfRecord> receiver, DoubleConsumer progress) {
        Iterator<String> lines = text.lines().iterator();
        DxfRecord record = new DxfRecord("", 0);
        long read = 0;
        for (int line = 1; lines.hasNext() && !record.type.equals("EOF"); line++) {
            String code = lines.next().strip();
            if (code.isEmpty()) {
                continue;
            }
            if (code.length() > 4 || !code.chars().allMatch(c -> c >= '0' && c <= '9')) {
                throw new BadInputException("line " + line + ": not valid DXF: expected a group code, but found \""
                        + Element.brief(code) + "\"");
            }
            String value = lines.hasNext() ? lines.next().strip() : "";
            read += code.length() + value.length() + 2;
            line++;
            if (Integer.parseInt(code) == 0) {
                progress.accept(Math.min(1, (double) read / text.length()));
                receiver.accept(record);
                record = new DxfRecord(value.toUpperCase(Locale.ROOT), line);
            } else if (record.pairs.size() > 6 * Limits.VERTICES) {
                throw Limits.tooManyVertices();
            } else {
                record.pairs.add(new Pair(Integer.parseInt(code), value, line));
            }
        }
        receiver.accept(record);
    }

    String type() {
        return type;
    }

    List<Pair> pairs() {
        return pairs;
    }

    private @Nullable Pair find(int code) {
        for (Pair pair : pairs) {
            if (pair.code == code) {
                return pair;
            }
        }
        return null;
    }

    /** The first value under this code, or empty. */
    String text(int code) {
        Pair pair = find(code);
        return pair == null ? "" : pair.value;
    }

    double number(int code, double otherwise) {
        Pair pair = find(code);
        return pair == null ? otherwise : pair.number();
    }

    boolean hasFlag(int bit) {
        return ((int) number(70, 0) & bit) != 0;
    }

    /** A point's y has the code of its x plus 10. */
    Vec point(int code) {
        return new Vec(number(code, 0), number(code + 10, 0));
    }

    double[] numbers(int code) {
        return pairs.stream()
                .filter(pair -> pair.code == code)
                .mapToDouble(Pair::number)
                .toArray();
    }

    List<Vec> points(int code) {
        double[] xs = numbers(code);
        double[] ys = numbers(code + 10);
        if (xs.length != ys.length) {
            throw new BadInputException("a point lacks its x or its y");
        }
        return IntStream.range(0, xs.length)
                .mapToObj(i -> new Vec(xs[i], ys[i]))
                .toList();
    }

    /** Some of this record's values, as a record of their own. */
    DxfRecord part(int from, int to) {
        DxfRecord part = new DxfRecord(type, line);
        part.pairs.addAll(pairs.subList(from, to));
        return part;
    }

    /** The parts that each start with this code. */
    List<DxfRecord> parts(int code) {
        int[] starts = IntStream.rangeClosed(0, pairs.size())
                .filter(i -> i == pairs.size() || pairs.get(i).code == code)
                .toArray();
        return IntStream.range(1, starts.length)
                .mapToObj(i -> part(starts[i - 1], starts[i]))
                .toList();
    }

    /** The values before the first one with any of these codes. */
    DxfRecord before(Set<Integer> codes) {
        return part(0, (int)
                pairs.stream().takeWhile(pair -> !codes.contains(pair.code)).count());
    }

    /**
     * From the entity's own plane to the drawing seen from above. DXF's arbitrary-axis rule gives that plane's axes
     * from its normal; a mirrored entity has the normal (0, 0, −1).
     */
    AffineTransform plane(double elevation) {
        Vector3D normal = new Vector3D(number(210, 0), number(220, 0), number(230, 1));
        if (normal.length() == 0) {
            return new AffineTransform();
        }
        Vector3D z = normal.normalize();
        boolean upright = Math.abs(z.getX()) < 1.0 / 64 && Math.abs(z.getY()) < 1.0 / 64;
        Vector3D x =
                (upright ? new Vector3D(z.getZ(), 0, -z.getX()) : new Vector3D(-z.getY(), z.getX(), 0)).normalize();
        return new AffineTransform(
                x.getX(),
                x.getY(),
                z.getY() * x.getZ() - z.getZ() * x.getY(),
                z.getZ() * x.getX() - z.getX() * x.getZ(),
                elevation * z.getX(),
                elevation * z.getY());
    }

    String place() {
        return "line " + line + ", " + Element.brief(type);
    }
}
