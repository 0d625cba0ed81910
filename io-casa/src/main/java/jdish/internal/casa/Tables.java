package jdish.internal.casa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.casa.table.StoredFile;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.casa.table.Value;
import jdish.internal.handle.SavedAxes;
import jdish.internal.table.Column;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** What the MeasurementSet and ASAP's scantable have in common, as they are read and written. */
public final class Tables {
    /** What a noise diode adds to a source type's code. */
    public static final int WITH_DIODE = SourceType.ON_CALIBRATION.code();

    private Tables() {}

    /** The rows whose spectra are all there. A warning says how many are not. */
    public static List<StoredRow> complete(List<StoredRow> rows, StoredSpectrum.Columns columns, String name) {
        List<StoredRow> kept = new ArrayList<>();
        String cause = "";
        for (StoredRow row : rows) {
            try {
                if (isFilled(row, columns)) {
                    kept.add(row);
                } else if (cause.isEmpty()) {
                    cause = columns.values() + " has empty cells";
                }
            } catch (StoredFile.CutOff cutOff) {
                cause = String.valueOf(cutOff.getMessage());
            }
        }
        if (kept.isEmpty() && !rows.isEmpty()) {
            throw new JdishException(cause + ", so there is no complete spectrum");
        } else if (kept.size() < rows.size()) {
            Messages.warn(
                    name + ": " + cause + "; " + (rows.size() - kept.size()) + " of " + rows.size() + " rows are lost");
        }
        return kept;
    }

    private static boolean isFilled(StoredRow row, StoredSpectrum.Columns columns) {
        int[] shape = shape(row, columns.values());
        int[] flags = shape(row, columns.flags());
        if (shape.length > 0 && flags.length > 0 && !Arrays.equals(shape, flags)) {
            throw new JdishException(
                    "in row " + row.index() + ", " + columns.flags() + " and " + columns.values() + " differ in shape");
        }
        return shape.length > 0;
    }

    /** No axes at all if the column is absent or the cell is empty. */
    public static int[] shape(StoredRow row, String column) {
        return (row.table().has(column) ? row.table().shape(column, row.index()) : Optional.<int[]>empty())
                .filter(shape -> Value.count(shape) > 0)
                .orElse(new int[0]);
    }

    /** The mean of the values that can be system temperatures, or NaN. */
    public static double meanTsys(double[] kelvins) {
        return Arrays.stream(kelvins)
                .filter(kelvin -> kelvin > 0 && Double.isFinite(kelvin))
                .average()
                .orElse(Double.NaN);
    }

    /** The channels that are flagged or not finite. Other programs know only the flags. */
    public static BitSet unusable(Spectrum spectrum) {
        BitSet bad = (BitSet) spectrum.flags().clone();
        float[] values = spectrum.values();
        for (int i = 0; i < values.length; i++) {
            if (!Float.isFinite(values[i])) {
                bad.set(i);
            }
        }
        return bad;
    }

    public static Column wholes(Table table, ToLongFunction<Row> value) {
        return new Column.Ints(table.rows().mapToLong(value).toArray());
    }

    public static Column reals(Table table, ToDoubleFunction<Row> value) {
        return new Column.Reals(table.rows().mapToDouble(value).toArray());
    }

    /** A row's source type, with the phase of frequency switching and the diode folded in, as ASAP has it. */
    public static int typeCode(Row row) {
        int code = row.get(IntField.SOURCE_TYPE);
        if (code < 0 || code > SourceType.SWITCHED_OFF.code()) {
            return code;
        }
        return (row.get(IntField.REFERENCE_PHASE) == 0 ? code : SourceType.SWITCHED_OFF.code())
                + (row.get(IntField.DIODE) == 0 ? 0 : WITH_DIODE);
    }

    /** The number that a row's product has in ASAP, which is also where reading a set will put it. */
    public static int place(Row row) {
        int place = row.product().basis().products().indexOf(row.product());
        return place >= 0 ? place : row.product() == Product.MEAN ? 0 : row.get(IntField.POL);
    }

    /** With the diode and the phase that each row's type implies. */
    public static Table withStatesOfTypes(Table table) {
        return table.withInts(
                        IntField.DIODE,
                        row -> row.get(IntField.SOURCE_TYPE) >= WITH_DIODE
                                        && row.get(IntField.SOURCE_TYPE) <= SourceType.SWITCHED_OFF_CALIBRATION.code()
                                ? 1
                                : 0)
                .withInts(IntField.REFERENCE_PHASE, row -> isReferencePhase(row.get(IntField.SOURCE_TYPE)) ? 1 : 0);
    }

    /** With axes from which casacore will find our velocities. */
    public static Table withStorableAxes(Table table) {
        return SavedAxes.in(SavedAxes.withSpeedApplied(table), row -> Measures.storable(row.frame()));
    }

    public static boolean isReferencePhase(int typeCode) {
        return typeCode == SourceType.SWITCHED_OFF.code() || typeCode == SourceType.SWITCHED_OFF_CALIBRATION.code();
    }

    /** What all the rows share, where a format has room for only one. */
    public static <T> T only(Table table, Function<Row, T> value, String format, String what) {
        List<T> values = table.rows().map(value).distinct().toList();
        if (values.size() > 1) {
            throw new JdishException(format + " holds one " + what + ", and these data have " + Words.list(values)
                    + "; select one, or use the format JDISH");
        }
        return values.get(0);
    }

    public static String fluxUnit(Table table, String format) {
        return only(table, row -> row.get(TextField.FLUX_UNIT), format, "flux unit");
    }
}
