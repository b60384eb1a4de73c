package penumbra.internal.scene;

import org.jspecify.annotations.Nullable;

/**
 * What a label says, and where it stands.
 *
 * @param text with LaTeX between dollar signs and live numbers in double braces; empty for the usual text
 * @param along where on a line or a curve it is attached, from 0 to 1 over the part in view; null to choose
 * @param offset of its middle from there, with y up, in points where the font is 12; null to keep clear of others
 * @param shift added to the offset, in the picture's own coordinates, so that it grows with the picture and not the text
 */
public record Wording(
        String text, @Nullable Double along, @Nullable Vec offset, Vec shift, boolean hidden) {
    public static final Wording USUAL = of("");
    private static final int LONGEST = 500;
    private static final double FURTHEST = 10_000;

    public Wording {
        if (text.length() > LONGEST) {
            throw new BadInputException("a label may have at most " + LONGEST + " characters");
        }
        if (along != null && !(along >= 0 && along <= 1)) {
            throw new BadInputException("\"along\" must be from 0 to 1");
        }
        if (offset != null && !(offset.length() <= FURTHEST)) {
            throw new BadInputException("a label’s offset may be at most 10,000 points");
        }
        Limits.requireNumber(shift.x(), "a label’s shift");
        Limits.requireNumber(shift.y(), "a label’s shift");
    }

    public static Wording of(String text) {
        return new Wording(text, null, null, Vec.ZERO, false);
    }

    public Wording withText(String other) {
        return new Wording(other, along, offset, shift, hidden);
    }

    public Wording placed(@Nullable Double otherAlong, @Nullable Vec otherOffset) {
        return new Wording(text, otherAlong, otherOffset, Vec.ZERO, hidden);
    }

    public Wording shifted(Vec other) {
        return new Wording(text, along, offset, other, hidden);
    }

    /** Whether it stands away from the place that it is attached to, at the user's wish. */
    public boolean isMoved() {
        return offset != null && (offset.length() > 0 || shift.length() > 0);
    }

    public Wording withHidden(boolean other) {
        return new Wording(text, along, offset, shift, other);
    }
}
