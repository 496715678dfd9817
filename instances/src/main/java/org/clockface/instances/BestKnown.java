package org.clockface.instances;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.clockface.instances.table.Column;
import org.clockface.instances.table.Grid;
import org.clockface.instances.table.Reading;
import org.clockface.instances.table.Table;
import org.clockface.model.Problem;

/**
 * A published result for a public instance. We list it as a fact about the literature; it is no proof of ours.
 *
 * @param name the instance's name in its library
 * @param objective the best known value
 * @param source who published it, and when we read it
 */
public record BestKnown(String name, BigDecimal objective, String source) {

    private static final Column FINGERPRINT = Column.required("fingerprint");
    private static final Column NAME = Column.required("name");
    private static final Column PROBLEM = Column.required("problem");
    private static final Column OBJECTIVE = Column.required("objective");
    private static final Column SOURCE = Column.required("source");

    public static Optional<BestKnown> of(Problem<?> problem) {
        Grid grid = Grid.ofText("best-known.csv", Resources.text(BestKnown.class, "best-known.csv"));
        return Table.withHeader(grid, List.of(FINGERPRINT, NAME, PROBLEM, OBJECTIVE, SOURCE), Reading.withDefaults())
                .stream()
                // The problem comes first, since a large station's fingerprint takes longer than its routing.
                .filter(row -> row.text(PROBLEM).equals(problem.name()))
                .filter(row -> row.text(FINGERPRINT).equals(problem.fingerprint()))
                .map(row -> new BestKnown(row.text(NAME), row.decimal(OBJECTIVE), row.text(SOURCE)))
                .findFirst();
    }
}
