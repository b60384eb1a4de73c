package penumbra.internal.io.imports.tracks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.Remark;
import penumbra.internal.scene.BadInputException;

/** Counts of the rows that did not become fixes, for the report. */
final class Skipped {
    private final Map<Reason, Integer> counts = new EnumMap<>(Reason.class);
    private String firstFault = "";

    enum Reason {
        NO_POSITION("row without a position", "rows without a position"),
        NO_TIME("position without a time", "positions without a time"),
        OUTLIER("row marked as an outlier", "rows marked as outliers"),
        REPEATED(
                "row that repeats a time; the fix with the least error was kept",
                "rows that repeat a time; the fix with the least error was kept"),
        FAULTY("faulty row", "faulty rows"),
        WAYPOINT("waypoint or route", "waypoints and routes"),
        SHAPE("shape without times", "shapes without times");

        private final String one;
        private final String many;

        Reason(String one, String many) {
            this.one = one;
            this.many = many;
        }
    }

    Skipped copy() {
        Skipped copy = new Skipped();
        copy.counts.putAll(counts);
        copy.firstFault = firstFault;
        return copy;
    }

    void add(Reason reason) {
        counts.merge(reason, 1, Integer::sum);
    }

    void add(BadInputException fault) {
        firstFault = firstFault.isEmpty() ? fault.getMessage() : firstFault;
        add(Reason.FAULTY);
    }

    List<Remark> remarks() {
        List<Remark> remarks = new ArrayList<>();
        counts.forEach((reason, n) -> remarks.add(new Remark(
                Remark.Kind.CHANGE,
                "Skipped " + ImportReport.count(n, reason.one, reason.many)
                        + (reason == Reason.FAULTY ? " (" + (n > 1 ? "the first at " : "") + firstFault + ")." : "."),
                reason == Reason.SHAPE ? "To import shapes instead, use --as obstacles." : "")));
        return remarks;
    }
}
