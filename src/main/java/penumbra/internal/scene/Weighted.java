package penumbra.internal.scene;

/** One part of a mixture. */
public record Weighted(double weight, Component component) {
    public Weighted {
        if (Limits.requireNumber(weight, "the weight") <= 0) {
            throw new BadInputException(
                    "the weight must be positive, but is " + (weight < 0 ? "negative: " + weight : "0"));
        }
    }
}
