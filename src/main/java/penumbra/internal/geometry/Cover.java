package penumbra.internal.geometry;

import org.jspecify.annotations.Nullable;

/** The solids that hold a place, as an immutable list of owners in rising order. The empty list is null. */
final class Cover {
    private final int owner;
    private @Nullable Cover rest;

    private Cover(int owner, @Nullable Cover rest) {
        this.owner = owner;
        this.rest = rest;
    }

    /** What holds the places far away. */
    static @Nullable Cover outside(Outlines outlines) {
        return outlines.outside() == Outlines.NONE ? null : new Cover(outlines.outside(), null);
    }

    /** The owner that is blamed for a point under this cover, or {@link Outlines#NONE} in free space. */
    static int holder(@Nullable Cover cover) {
        return cover == null ? Outlines.NONE : cover.owner;
    }

    /** The cover on the other side of a curve. */
    static @Nullable Cover beyond(@Nullable Cover cover, Outlines outlines, int curve) {
        if (!outlines.role(curve).solid()) {
            return cover;
        }
        int owner = outlines.owner(curve);
        if (cover == null || cover.owner >= owner) {
            return toggledAtHead(cover, owner);
        }
        Cover head = new Cover(cover.owner, null);
        Cover last = head;
        Cover rest = cover.rest;
        for (; rest != null && rest.owner < owner; rest = rest.rest) {
            Cover copy = new Cover(rest.owner, null);
            last.rest = copy;
            last = copy;
        }
        last.rest = toggledAtHead(rest, owner);
        return head;
    }

    private static @Nullable Cover toggledAtHead(@Nullable Cover cover, int owner) {
        return cover != null && cover.owner == owner ? cover.rest : new Cover(owner, cover);
    }
}
