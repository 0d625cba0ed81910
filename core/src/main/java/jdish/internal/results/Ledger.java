package jdish.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;

/** A table of results: named columns of one length. A change that is refused leaves it as it was. */
public final class Ledger {
    private final List<Series> columns = new ArrayList<>();
    /** The columns of errors that measurements brought, which a row of plain values may leave out. */
    private final Set<String> implied = new HashSet<>();

    private final String axis;

    /** The axis names the frame and convention of the table's velocities or frequencies, or is empty. */
    public Ledger(List<Series> columns, String axis) {
        this.axis = axis;
        columns.forEach(this::addColumn);
    }

    public static Ledger named(List<String> names) {
        return new Ledger(
                names.stream()
                        .map(name -> Series.of(new Heading(name, ""), List.of()))
                        .toList(),
                "");
    }

    public List<Series> columns() {
        return List.copyOf(columns);
    }

    public List<String> names() {
        return columns.stream().map(Series::name).toList();
    }

    public String axis() {
        return axis;
    }

    public int size() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    Optional<Series> find(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    public Series column(String name) {
        return find(name).orElseThrow(() -> Words.unknown("column", name, names()));
    }

    public void addColumn(Series column) {
        if (find(column.name()).isPresent()) {
            throw new JdishException("two columns cannot both be named '" + column.name() + "'");
        }
        setColumn(column);
    }

    /** In the place of the column of its name, or else at the right. */
    public void setColumn(Series column) {
        if (!columns.isEmpty() && column.size() != size()) {
            throw new JdishException("the column '" + column.name() + "' has " + Words.count(column.size(), "value")
                    + ", but the table has " + Words.count(size(), "row"));
        }
        find(column.name())
                .ifPresentOrElse(old -> columns.set(columns.indexOf(old), column), () -> columns.add(column));
    }

    public void dropColumn(String name) {
        columns.remove(column(name));
        implied.remove(name);
    }

    /** Labels a column and that of its errors. */
    public void setUnit(String name, String unit) {
        Series column = column(name);
        String before = column.heading().unit();
        column.setUnit(unit);
        find(column.heading().errorName()).ifPresent(errors -> errors.setUnit(unit));
        if (!before.isEmpty() && !unit.isBlank() && !Heading.sameUnit(before, unit.strip())) {
            Messages.warn("the column '" + name + "' was in " + before + ", and is now labelled " + unit.strip()
                    + "; its numbers were not converted");
        }
    }

    /** Adds a row from its values in the order of the columns. */
    public void addRow(List<Entry> entries) {
        boolean oneEach = entries.size() == columns.size();
        Set<String> skipped = new HashSet<>(oneEach ? Set.of() : implied);
        Map<String, Entry> row = new LinkedHashMap<>();
        Iterator<Entry> next = entries.iterator();
        List<String> wanted = new ArrayList<>();
        for (Series column : columns) {
            if (!skipped.contains(column.name())) {
                wanted.add(column.name());
                if (next.hasNext()) {
                    row.put(column.name(), next.next());
                }
                if (row.get(column.name()) instanceof Entry.Measure) {
                    skipped.add(column.heading().errorName());
                }
            }
        }
        if (wanted.size() != entries.size() || wanted.isEmpty()) {
            throw new JdishException(
                    wanted.isEmpty()
                            ? "the table has no columns; name them, as in table('source', 'peak')"
                            : "a row needs " + Words.count(wanted.size(), "value") + " (" + Words.list(wanted)
                                    + "), not " + entries.size());
        }
        addRow(row);
    }

    /** Adds a row from its values by name; the rest are missing. A table with no columns takes these. */
    public void addRow(Map<String, Entry> entries) {
        Ledger known = columns.isEmpty() ? named(List.copyOf(entries.keySet())) : this;
        Map<String, Cell> cells = new LinkedHashMap<>();
        List<Heading> measured = new ArrayList<>();
        entries.forEach((name, entry) -> {
            Series column = known.column(name.strip());
            if (entry instanceof Entry.Plain plain) {
                cells.put(column.name(), plain.cell());
            } else if (entry instanceof Entry.Measure measure) {
                Heading heading = headingFor(column, measure.unit());
                if (entries.containsKey(heading.errorName())) {
                    throw new JdishException("the measurement for '" + name + "' fills '" + heading.errorName()
                            + "' too, so that takes no value of its own");
                }
                known.find(heading.errorName()).ifPresent(errors -> headingFor(errors, heading.unit()));
                measured.add(heading);
                cells.put(heading.name(), new Cell.Decimal(measure.value()));
                cells.put(heading.errorName(), new Cell.Decimal(measure.error()));
            }
        });
        known.columns.forEach(column -> column.kindWith(cells.getOrDefault(column.name(), new Cell.Missing())));
        if (columns.isEmpty()) {
            columns.addAll(known.columns);
        }
        measured.forEach(this::makeRoom);
        columns.forEach(column -> column.add(cells.getOrDefault(column.name(), new Cell.Missing())));
    }

    private static Heading headingFor(Series column, String unit) {
        Heading own = column.heading();
        if (own.unit().isEmpty()) {
            return new Heading(own.name(), unit);
        } else if (!unit.isEmpty() && !Heading.sameUnit(own.unit(), unit)) {
            throw new JdishException("the column '" + own.name() + "' is in " + own.unit()
                    + ", so it cannot take a measurement in " + unit);
        }
        return own;
    }

    /** Gives a column of measurements its unit, and a column for its errors. */
    private void makeRoom(Heading measured) {
        if (find(measured.errorName()).isEmpty()) {
            columns.add(
                    columns.indexOf(column(measured.name())) + 1,
                    Series.of(new Heading(measured.errorName(), ""), Collections.nCopies(size(), new Cell.Missing())));
            implied.add(measured.errorName());
        }
        Stream.of(measured.name(), measured.errorName())
                .map(this::column)
                .filter(column -> column.heading().unit().isEmpty())
                .forEach(column -> column.setUnit(measured.unit()));
    }

    /** A copy with these rows. */
    public Ledger pick(int[] rows) {
        Ledger part = new Ledger(columns, axis);
        part.implied.addAll(implied);
        part.keep(rows);
        return part;
    }

    /** Keeps these rows, in this order. */
    public void keep(int[] rows) {
        columns.replaceAll(column -> column.pick(rows));
    }
}
