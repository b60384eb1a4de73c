package penumbra.internal.web.standins;

import org.teavm.jso.JSBody;

/** The mathematical functions that TeaVM's class library lacks, gets wrong, or computes too roughly or too slowly. */
public final class MathGaps {
    /** Splits a double into two halves of 26 bits. */
    private static final double SPLITTER = 0x1p27 + 1;

    private MathGaps() {}

    /**
     * By Dekker's product and Knuth's sum, each with its exact error. The result is exact where {@code c} cancels the
     * rounded product, which the predicates rely on, and else within one ulp.
     */
    @Replaces({Math.class, StrictMath.class})
    public static double fma(double a, double b, double c) {
        double product = a * b;
        double aHigh = SPLITTER * a - (SPLITTER * a - a);
        double bHigh = SPLITTER * b - (SPLITTER * b - b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        double lost = aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
        double sum = product + c;
        double ofC = sum - product;
        double rest = product - (sum - ofC) + (c - ofC) + lost;
        return Double.isFinite(rest) ? sum + rest : sum;
    }

    /** TeaVM's masks a bit of the exponent away. */
    @Replaces({Math.class, StrictMath.class})
    public static double ulp(double value) {
        return Double.isFinite(value) ? Math.max(Double.MIN_VALUE, leadingBit(value) * 0x1p-52) : Math.abs(value);
    }

    private static double leadingBit(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & 0x7ff0000000000000L);
    }

    @Replaces({Math.class, StrictMath.class})
    public static double expm1(double x) {
        return JsMath.expm1(x);
    }

    @Replaces({Math.class, StrictMath.class})
    public static double log1p(double x) {
        return JsMath.log1p(x);
    }

    @Replaces({Math.class, StrictMath.class})
    public static double log10(double x) {
        return JsMath.log10(x);
    }

    @Replaces({Math.class, StrictMath.class})
    public static double cbrt(double x) {
        return JsMath.cbrt(x);
    }

    @Replaces({Math.class, StrictMath.class})
    public static double sinh(double x) {
        return JsMath.sinh(x);
    }

    @Replaces({Math.class, StrictMath.class})
    public static double tanh(double x) {
        return JsMath.tanh(x);
    }

    /** The browser's is slow, and is needed only where the squares leave the range of doubles. */
    @Replaces({Math.class, StrictMath.class})
    public static double hypot(double x, double y) {
        double squares = x * x + y * y;
        return squares > 1e-290 && squares < 1e290 ? Math.sqrt(squares) : JsMath.hypot(x, y);
    }

    /** TeaVM's sends a tie upwards, and not to the even neighbour. */
    @Replaces({Math.class, StrictMath.class})
    public static double rint(double x) {
        double up = JsMath.round(x);
        return up - x == 0.5 && up % 2 != 0 ? up - 1 : up;
    }

    @Replaces(Math.class)
    public static long round(double x) {
        return Double.isNaN(x) ? 0 : (long) JsMath.round(Math.max(-0x1p63, Math.min(0x1p63 - 1024, x)));
    }

    private static final class JsMath {
        @JSBody(params = "x", script = "return Math.expm1(x);")
        static native double expm1(double x);

        @JSBody(params = "x", script = "return Math.log1p(x);")
        static native double log1p(double x);

        @JSBody(params = "x", script = "return Math.log10(x);")
        static native double log10(double x);

        @JSBody(params = "x", script = "return Math.cbrt(x);")
        static native double cbrt(double x);

        @JSBody(params = "x", script = "return Math.sinh(x);")
        static native double sinh(double x);

        @JSBody(params = "x", script = "return Math.tanh(x);")
        static native double tanh(double x);

        @JSBody(params = "x", script = "return Math.round(x);")
        static native double round(double x);

        @JSBody(
                params = {"x", "y"},
                script = "return Math.hypot(x, y);")
        static native double hypot(double x, double y);
    }
}
