package jdish.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Literals;
import jdish.internal.results.Cell.Kind;

/** One column of results. Its cells are of one kind, or missing; whole numbers among decimals become decimals. */
public final class Series {
    private final List<Cell> cells = new ArrayList<>();
    private Heading heading;
    private Kind kind;

    Series(Heading heading, Kind kind) {
        this.heading = heading;
        this.kind = kind;
    }

    public static Series of(Heading heading, List<Cell> cells) {
        Series series = new Series(heading, Kind.NOTHING);
        cells.forEach(series::add);
        return series;
    }

    public Heading heading() {
        return heading;
    }

    public String name() {
        return heading.name();
    }

    public Kind kind() {
        return kind;
    }

    public int size() {
        return cells.size();
    }

    public Cell get(int row) {
        Cell cell = cells.get(row);
        return kind == Kind.DECIMAL && cell instanceof Cell.Whole ? new Cell.Decimal(cell.number()) : cell;
    }

    /** NaN where a value is missing. Text must spell a number. */
    public double[] numbers() {
        return IntStream.range(0, size()).mapToDouble(this::number).toArray();
    }

    private double number(int row) {
        if (get(row) instanceof Cell.Text text) {
            return Spelling.decimal(text.value().strip())
                    .orElseThrow(() -> new JdishException("the column '" + name() + "' holds text, such as "
                            + Literals.quote(text.value()) + " in row " + row + "; use texts"))
                    .number();
        }
        return get(row).number();
    }

    void setUnit(String unit) {
        heading = new Heading(name(), unit);
    }

    /** The kind that it would be with this cell too, which is refused if it does not belong. */
    Kind kindWith(Cell cell) {
        if (kind == Kind.NOTHING || cell.kind() == kind) {
            return cell.kind();
        } else if (cell instanceof Cell.Missing) {
            return kind;
        } else if (kind.noun.equals(cell.kind().noun)) {
            return Kind.DECIMAL;
        }
        throw new JdishException("the column '" + name() + "' holds " + kind.noun + ", so it cannot take "
                + (cell instanceof Cell.Text ? Literals.quote(cell.text()) : cell.text())
                + "; give None for a missing value");
    }

    void add(Cell cell) {
        kind = kindWith(cell);
        cells.add(cell);
    }

    Series pick(int[] rows) {
        Series part = new Series(heading, kind);
        IntStream.of(rows).mapToObj(cells::get).forEach(part.cells::add);
        return part;
    }

    /** The rows in order of value. Equal ones keep their order, and NaN and missing values come last either way. */
    public int[] order(boolean reverse) {
        Comparator<Cell> rising =
                switch (kind) {
                    case TEXT -> Comparator.comparing(Cell::text);
                    case WHOLE -> Comparator.comparingLong(cell -> cell instanceof Cell.Whole w ? w.value() : 0);
                    default -> Comparator.comparingDouble(cell -> cell.number() + 0.0);
                };
        Comparator<Cell> order = Comparator.comparing(
                        (Cell cell) -> !(cell instanceof Cell.Text) && Double.isNaN(cell.number()))
                .thenComparing(reverse ? rising.reversed() : rising);
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparing(cells::get, order))
                .mapToInt(row -> row)
                .toArray();
    }
}
