package jdish.internal.casa.ms;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
        int crossStart(int correlation) {
            return correlation > 0 && products.get(correlation - 1).isCross() ? correlation - 1 : correlation;
        }

        /** The real or imaginary part of an item of the cell. YX is the conjugate of XY. */
        double value(int item, boolean imaginary) {
            int correlation = item % rows.size();
            int channel = item / rows.size();
            if (!products.get(correlation).isCross()) {
                return imaginary ? 0 : spectra.get(correlation).values()[channel];
            }
            int start = crossStart(correlation);
            double part = spectra.get(imaginary ? start + 1 : start).values()[channel];
            return imaginary && correlation > start ? -part : part;
        }

        boolean isBad(int item) {
            int correlation = item % rows.size();
            int channel = item / rows.size();
            return products.get(correlation).isCross()
                    ? isBad(crossStart(correlation), channel) || isBad(crossStart(correlation) + 1, channel)
                    : isBad(correlation, channel);
        }

        private boolean isBad(int correlation, int channel) {
            Spectrum spectrum = spectra.get(correlation);
            return spectrum.flags().get(channel) || !Float.isFinite(spectrum.values()[channel]);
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
    public List<Path> write(Table table, AxisState axes, Optional<History> history, String name, boolean overwrite) {
        SetLayout layout = new SetLayout(table);
        NewTable<Integration> main =
                new NewTable<>(layout.integrations.size(), row -> Integration.of(layout.integrations.get(row)));
        main.keyword("MS_VERSION", Numbers.scalar(Type.FLOAT, 2));
        identifiers(main, layout);
        data(main, table);
        boolean pointsApart = SetLayout.pointsApart(table, row -> layout.antennas.of(row))
                || table.rows().anyMatch(row -> !row.direction().isKnown());
        Extras.needed(layout.integrations, pointsApart).forEach(field -> Extras.write(main, field, Integration::rows));
        new NewSubtables(layout).addTo(main, history);
        return List.of(Saving.save(main, "Measurement Set", name, overwrite));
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
        if (table.rows().anyMatch(row -> row.product().isCross())) {
            main.arrays(
                    "DATA",
                    Type.COMPLEX,
                    2,
                    each -> Numbers.of(Type.COMPLEX, each.shape(), i -> each.value(i / 2, i % 2 == 1)));
        } else {
            main.arrays(
                    "FLOAT_DATA",
                    Type.FLOAT,
                    2,
                    each -> Numbers.of(Type.FLOAT, each.shape(), i -> each.value(i, false)));
        }
        String unit = Tables.fluxUnit(table, "a MeasurementSet");
        if (!unit.isEmpty()) {
            main.about("UNIT", Value.of(unit));
        }
        main.arrays("FLAG", Type.BOOL, 2, each -> Numbers.of(Type.BOOL, each.shape(), i -> each.isBad(i) ? 1 : 0))
                .flags("FLAG_ROW", Integration::flagged)
                .sparse("FLAG_CATEGORY", Type.BOOL, 3, each -> Optional.empty())
                .about("CATEGORY", Value.of(List.of()))
                .arrays("WEIGHT", Type.FLOAT, 1, Integration::ones)
                .arrays("SIGMA", Type.FLOAT, 1, Integration::ones);
    }
}
