package penumbra.internal.io.imports.report;

/**
 * A sentence or two of an import's report.
 *
 * @param advice how to choose otherwise on the command line, or empty
 */
public record Remark(Kind kind, String text, String advice) {
    /** What a remark is about, in the order of the report. */
    public enum Kind {
        SUMMARY,
        /** A better way to import the file. */
        SUGGESTION,
        /** How the file was understood. */
        ASSUMPTION,
        /** Where the shapes differ from the file's. */
        CHANGE
    }

    public static Remark assumption(String text, String advice) {
        return new Remark(Kind.ASSUMPTION, text, advice);
    }

    public String withAdvice() {
        return advice.isEmpty() ? text : text + " " + advice;
    }
}
