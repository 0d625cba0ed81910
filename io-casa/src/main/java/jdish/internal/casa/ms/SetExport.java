package jdish.internal.casa.ms;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jdish.internal.base.Messages;
import jdish.internal.casa.ExtraColumns;
import jdish.internal.casa.Tables;
import jdish.internal.casa.table.NewTable;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.Saving;
import jdish.internal.casa.table.Type;
import jdish.internal.casa.table.Value;
import jdish.internal.handle.Export;
import jdish.internal.handle.History;
import jdish.internal.table.AxisState;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;

/** Writes a MeasurementSet of version 2 (casacore note 229). This is its main table. */
public final class SetExport implements Export {
    /** A row of the main table. Its correlations are in casacore's order, and its rows in ours. */
    private record Integration(List<Row> rows, List<Product> products, List<Spectrum> spectra, boolean flagged) {
        static Integration of(List<Row> rows) {
            boolean flagged = rows.stream().allMatch(Row::isFlagged);
            List<Row> stored = rows.stream()
                    .sorted(Comparator.comparingInt(row -> Correlation.code(row.product())))
                    .toList();
            return new Integration(
                    rows,
                    stored.stream().map(Row::product).toList(),
                    stored.stream()
                            .map(row -> flagged ? row.spectrum() : row.flaggedSpectrum())
                            .toList(),
                    flagged);
        }

        Row first() {
            return rows.get(0);
        }

        int[] shape() {
            return new int[] {rows.size(), first().channels()};
        }

        /** Where the real part of the cross product is, for either part; the imaginary part comes next. */
        private int crossStart(int correlation) {
            return correlation > 0 && products.get(correlation - 1).isCross() ? correlation - 1 : correlation;
        }

        /** YX is the conjugate of XY. */
        Value data(Type type) {
            int parts = type.isComplex() ? 2 : 1;
            float[] cell = new float[parts * Value.count(shape())];
            for (int i = 0; i < rows.size(); i++) {
                if (products.get(i).isCross()) {
                    int start = crossStart(i);
                    interleave(start, 1, cell, parts * i, parts);
                    interleave(start + 1, i == start ? 1 : -1, cell, parts * i + 1, parts);
                } else {
                    interleave(i, 1, cell, parts * i, parts);
                }
            }
            return Numbers.ofFloats(type, shape(), cell);
        }

        private void interleave(int correlation, int sign, float[] cell, int first, int parts) {
            float[] values = spectra.get(correlation).values();
            int stride = parts * rows.size();
            for (int channel = 0; channel < values.length; channel++) {
                cell[first + channel * stride] = sign * values[channel];
            }
        }

        /** A complex number is bad if either part is. */
        Value flags() {
            BitSet cell = new BitSet();
            for (int i = 0; i < rows.size(); i++) {
                boolean cross = products.get(i).isCross();
                BitSet bad = Tables.unusable(spectra.get(cross ? crossStart(i) : i));
                if (cross) {
                    bad.or(Tables.unusable(spectra.get(crossStart(i) + 1)));
                }
                for (int channel = bad.nextSetBit(0); channel >= 0; channel = bad.nextSetBit(channel + 1)) {
                    cell.set(i + channel * rows.size());
                }
            }
            return Numbers.ofBits(shape(), cell);
        }

        Value ones() {
            return Numbers.of(Type.FLOAT, new int[] {rows.size()}, i -> 1);
        }
    }

    @Override
    public String name() {
        return "MS2";
    }

    @Override
    public List<Path> write(Table rows, AxisState axes, Optional<History> history, String name, boolean overwrite) {
        // Without Tsys spectra SYSCAL takes the rows' own Tsys, which is on their scale already.
        Table given = rows.tsysSpectra().isEmpty() ? rows.with(RealField.TSYS_SCALE, Double.NaN) : rows;
        Table table = Tables.withStorableAxes(given);
        SetLayout layout = new SetLayout(table);
        NewTable<Integration> main =
                new NewTable<>(layout.integrations.size(), row -> Integration.of(layout.integrations.get(row)));
        main.keyword("MS_VERSION", Numbers.scalar(Type.FLOAT, 2));
        identifiers(main, layout);
        data(main, table);
        boolean pointsApart = SetLayout.pointsApart(table, row -> layout.antennas.of(row))
                || table.rows().anyMatch(row -> !row.direction().isKnown());
        SetExtras.needed(given, layout.integrations, pointsApart)
                .forEach(field -> ExtraColumns.write(main, given, field, Integration::rows));
        new NewSubtables(layout).addTo(main, history);
        Path written = Saving.save(main, "Measurement Set", name, overwrite);
        if (layout.integrations.stream().anyMatch(SetExport::flagsPartsApart)) {
            Messages.warn(name + " has the same flags for both parts of a cross product, so each gains the other's; "
                    + "the format JDISH keeps them apart");
        }
        if (given.rows().anyMatch(row -> row.tsysScale() != 1)) {
            Messages.warn(name + " has Tsys spectra from before the data were scaled; "
                    + "jdish allows for that, and CASA will not");
        }
        return List.of(written);
    }

    private static boolean flagsPartsApart(List<Row> integration) {
        return integration.stream()
                        .filter(row -> row.product().isCross())
                        .map(row -> Tables.unusable(row.flaggedSpectrum()))
                        .distinct()
                        .count()
                > 1;
    }

    private static void identifiers(NewTable<Integration> main, SetLayout layout) {
        for (String end : List.of("1", "2")) {
            main.ints("ANTENNA" + end, each -> layout.antennas.of(each.first()))
                    .ints("FEED" + end, each -> each.first().get(IntField.BEAM));
        }
        for (String time : List.of("TIME", "TIME_CENTROID")) {
            NewSubtables.epoch(main, time, each -> SetLayout.timeS(each.first()));
        }
        main.doubles("INTERVAL", each -> NewSubtables.durationS(each.first()))
                .in("s")
                .doubles("EXPOSURE", each -> each.first().get(RealField.INTERVAL_S))
                .in("s")
                .ints("SCAN_NUMBER", each -> each.first().scan())
                .ints("DATA_DESC_ID", each -> layout.descriptions.of(each.first()))
                .ints("FIELD_ID", each -> layout.fields.of(each.first()))
                .ints("STATE_ID", each -> layout.states.of(each.first()))
                .ints("OBSERVATION_ID", each -> layout.observations.of(each.first()))
                .blank("ARRAY_ID PROCESSOR_ID", Type.INT)
                .fixed("UVW", 3, each -> new double[3])
                .in("m", "m", "m")
                .measure("uvw", "ITRF");
    }

    private static void data(NewTable<Integration> main, Table table) {
        Type type = table.rows().anyMatch(row -> row.product().isCross()) ? Type.COMPLEX : Type.FLOAT;
        main.arrays(type.isComplex() ? "DATA" : "FLOAT_DATA", type, 2, each -> each.data(type));
        String unit = Tables.fluxUnit(table, "a MeasurementSet");
        if (!unit.isEmpty()) {
            main.about("UNIT", Value.of(unit));
        }
        main.arrays("FLAG", Type.BOOL, 2, Integration::flags)
                .flags("FLAG_ROW", Integration::flagged)
                .sparse("FLAG_CATEGORY", Type.BOOL, 3, each -> Optional.empty())
                .about("CATEGORY", Value.of(List.of()))
                .arrays("WEIGHT", Type.FLOAT, 1, Integration::ones)
                .arrays("SIGMA", Type.FLOAT, 1, Integration::ones);
    }
}
