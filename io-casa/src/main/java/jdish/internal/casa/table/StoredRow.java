package jdish.internal.casa.table;

import java.util.List;
import java.util.Optional;
import jdish.internal.base.JdishException;

/** A typed view of one row. A column that the table lacks reads as a cell that was never filled. */
public record StoredRow(StoredTable table, int index) {
    private <T extends Value> Optional<T> cell(String column, Class<T> kind, String expected) {
        Optional<Value> cell = table.has(column) ? table.cell(column, index) : Optional.empty();
        if (cell.isPresent() && !kind.isInstance(cell.get())) {
            throw new JdishException("the column " + column + " of " + table.name() + " does not hold " + expected);
        }
        return cell.map(kind::cast);
    }

    public Numbers numbers(String column) {
        return cell(column, Numbers.class, "numbers").orElse(Numbers.NONE);
    }

    /** The cell's first number, or NaN. */
    public double number(String column) {
        return numbers(column).first();
    }

    public int whole(String column, int otherwise) {
        Numbers cell = numbers(column);
        return cell.count() == 0 ? otherwise : (int) cell.whole(0);
    }

    public boolean flag(String column) {
        return whole(column, 0) != 0;
    }

    public List<String> texts(String column) {
        return cell(column, Value.Texts.class, "text").map(Value.Texts::items).orElse(List.of());
    }

    /** The cell's first string, or an empty one. */
    public String text(String column) {
        List<String> texts = texts(column);
        return texts.isEmpty() ? "" : texts.get(0);
    }
}
