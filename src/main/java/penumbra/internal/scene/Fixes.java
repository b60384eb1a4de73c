package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The fixes of a track, with rising times. They lie in flat blocks, and a change of one fix shares all the other blocks,
 * so that dragging a fix, comparing two scenes and keeping an undo step cost little however long the track is.
 */
public final class Fixes {
    /** So many fixes for each of p and q fit in a scene file of 64 MB, whatever their digits. */
    public static final int LIMIT = 150_000;

    private static final int BLOCK = 512;
    private static final int NUMBERS = 6;

    private final Block[] blocks;
    private final int size;
    private final Box bounds;

    /** Time, x, y, xx, xy and yy of each fix in turn, and the box around their centres. */
    private static final class Block {
        final double[] numbers;
        final Box box;

        Block(List<Fix> fixes) {
            numbers = new double[NUMBERS * fixes.size()];
            Envelope all = new Envelope();
            int at = 0;
            for (Fix fix : fixes) {
                double[] own = {fix.time(), fix.center().x(), fix.center().y(), fix.xx(), fix.xy(), fix.yy()};
                for (double number : own) {
                    numbers[at++] = number + 0.0;
                }
                all.expandToInclude(own[1], own[2]);
            }
            box = Box.of(all);
        }
    }

    private Fixes(Block[] blocks, int size) {
        this.blocks = blocks;
        this.size = size;
        bounds = Stream.of(blocks).map(block -> block.box).reduce(Box::union).orElseThrow();
    }

    public static Fixes of(List<Fix> fixes) {
        int size = requireCount(fixes.size());
        for (int i = 1; i < size; i++) {
            requireOrder(fixes.get(i - 1).time(), fixes.get(i).time());
        }
        Block[] blocks = new Block[(size + BLOCK - 1) / BLOCK];
        for (int b = 0; b < blocks.length; b++) {
            blocks[b] = new Block(fixes.subList(b * BLOCK, Math.min(size, (b + 1) * BLOCK)));
        }
        return new Fixes(blocks, size);
    }

    public static int requireCount(int count) {
        if (count < 2 || count > LIMIT) {
            throw new BadInputException(
                    count < 2
                            ? "a track needs at least two fixes"
                            : "a track has more fixes than the limit of 150,000");
        }
        return count;
    }

    public static double requireOrder(double earlier, double later) {
        if (!(later > earlier)) {
            throw new BadInputException(
                    "the times of a track must rise, but " + Clock.text(later) + " follows " + Clock.text(earlier));
        }
        return later;
    }

    public int size() {
        return size;
    }

    public Fix get(int index) {
        double[] n = blocks[index / BLOCK].numbers;
        int at = NUMBERS * (index % BLOCK);
        return new Fix(n[at], new Vec(n[at + 1], n[at + 2]), n[at + 3], n[at + 4], n[at + 5]);
    }

    /** From one index up to another, in a list that may be changed. */
    public List<Fix> between(int from, int to) {
        List<Fix> fixes = new ArrayList<>(to - from);
        for (int i = from; i < to; i++) {
            fixes.add(get(i));
        }
        return fixes;
    }

    public List<Fix> all() {
        return between(0, size);
    }

    public double time(int index) {
        return blocks[index / BLOCK].numbers[NUMBERS * (index % BLOCK)];
    }

    /** The box around the centres. */
    public Box bounds() {
        return bounds;
    }

    /** The index of the last fix at or before a time; −1 if there is none. */
    public int before(double time) {
        int low = -1;
        int high = size;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (time(middle) <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The index of the fix that is nearest in time. */
    public int nearest(double time) {
        int index = Math.max(0, before(time));
        return index + 1 < size && time(index + 1) - time < time - time(index) ? index + 1 : index;
    }

    public Fixes with(int index, Fix fix) {
        if (index > 0) {
            requireOrder(time(index - 1), fix.time());
        }
        if (index + 1 < size) {
            requireOrder(fix.time(), time(index + 1));
        }
        int first = index / BLOCK * BLOCK;
        List<Fix> own = between(first, Math.min(size, first + BLOCK));
        own.set(index - first, fix);
        Block[] others = blocks.clone();
        others[index / BLOCK] = new Block(own);
        return new Fixes(others, size);
    }

    public Fixes map(UnaryOperator<Fix> change) {
        return of(all().stream().map(change).toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Fixes that)) {
            return false;
        }
        boolean same = size == that.size;
        for (int b = 0; same && this != that && b < blocks.length; b++) {
            same = blocks[b] == that.blocks[b] || Arrays.equals(blocks[b].numbers, that.blocks[b].numbers);
        }
        return same;
    }

    @Override
    public int hashCode() {
        return 31 * size + bounds.hashCode();
    }

    @Override
    public String toString() {
        return size + " fixes from " + Clock.text(time(0)) + " to " + Clock.text(time(size - 1));
    }
}
