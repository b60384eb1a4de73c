package penumbra.internal.io;

import java.util.List;
import java.util.stream.Collectors;
import penumbra.internal.probability.Sweep;

/** A sweep's rows as comma-separated values. */
public final class SweepCsv {
    private SweepCsv() {}

    public static String text(List<Sweep.Row> rows) {
        return rows.stream()
                .map(row -> JsonText.number(row.value()) + ","
                        + JsonText.number(row.estimate().value()) + ","
                        + JsonText.number(row.estimate().error()) + "\n")
                .collect(Collectors.joining("", "value,probability,error\n", ""));
    }
}
