package penumbra;

import java.util.List;
import java.util.OptionalInt;

/** How the pairs of positions split into those that see each other and those that each obstacle blocks. */
public final class Explanation {
    private final Probability probability;
    private final List<Blocker> blockers;

    /**
     * An obstacle, the room, the range or the view. The last three are called "room", "range" and "view".
     *
     * @param obstacle the obstacle's index from 0, or empty for the other three
     * @param share the probability that it is the first thing in the way from p to q. A pair counts for the range
     *     before the view, and for both before any obstacle
     */
    public record Blocker(OptionalInt obstacle, String name, double share) {}

    Explanation(Probability probability, List<Blocker> blockers) {
        this.probability = probability;
        this.blockers = List.copyOf(blockers);
    }

    /** The probability that p sees q. Its error holds for each share too. */
    public Probability probability() {
        return probability;
    }

    /** Those that block anything, the largest share first. With the probability, the shares sum to 1. */
    public List<Blocker> blockers() {
        return blockers;
    }
}
