package penumbra.internal.geometry;

/**
 * What a directed piece of linework stands for.
 *
 * @param owner an obstacle's index, {@link FreeSpace#ROOM} or {@link FreeSpace#FRAME}
 * @param obstacle whether it is part of an obstacle, the room or the frame
 * @param solid how many more solids cover its left than its right
 * @param p how many more of p's polygons cover its left than its right
 */
record Source(int owner, boolean obstacle, int solid, int p, int q, boolean ofP, boolean ofQ) {
    static final Source P = new Source(FreeSpace.FRAME, false, 0, 1, 0, true, false);
    static final Source Q = new Source(FreeSpace.FRAME, false, 0, 0, 1, false, true);

    static Source solid(int owner, int depth) {
        return new Source(owner, true, depth, 0, 0, false, false);
    }

    static Source wall(int owner) {
        return new Source(owner, true, 0, 0, 0, false, false);
    }

    Source reversed() {
        return new Source(owner, obstacle, -solid, -p, -q, ofP, ofQ);
    }

    /** Two pieces with the same ends and direction, as one. */
    Source plus(Source o) {
        return new Source(
                Math.max(owner, o.owner),
                obstacle || o.obstacle,
                solid + o.solid,
                p + o.p,
                q + o.q,
                ofP || o.ofP,
                ofQ || o.ofQ);
    }

    /** The edges of p's polygons may cross those of q's without a node; this keeps overlapping stacks small. */
    boolean mayCross(Source o) {
        return !obstacle && !o.obstacle && ofP != o.ofP;
    }
}
