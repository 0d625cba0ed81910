package jdish.internal.casa.asap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.casa.table.NewTable;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.casa.table.Type;
import jdish.internal.casa.table.Value;
import jdish.internal.fit.FitRecord;
import jdish.internal.fit.Profile;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.AxisState;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.Row;
import jdish.internal.table.TextField;

/** ASAP's FIT: functions, their parameters, which of those were fixed, and the axis that they were fitted on. */
final class Fits {
    private static final String POLYNOMIAL = "poly";

    private Fits() {}

    /** ASAP keeps no residuals, and seldom the errors; those are NaN. */
    static FitRecord read(StoredRow row, AxisState shown, String fluxUnit) {
        List<String> functions = row.texts("FUNCTIONS");
        Numbers values = row.numbers("PARAMETERS");
        Numbers counts = row.numbers("COMPONENTS");
        Numbers errors = row.numbers("ERRORS");
        Numbers fixed = row.numbers("PARMASKS");
        List<FitRecord.Part> parts = new ArrayList<>();
        int at = 0;
        for (String function : functions) {
            Optional<Profile> profile = Words.find(Profile.class, function);
            // Some releases count a polynomial's order here, and some its terms.
            long count = profile.isPresent()
                    ? profile.get().names().size()
                    : parts.size() + 1 < Math.min(functions.size(), counts.count())
                            ? counts.whole(parts.size())
                            : values.count() - at;
            if (count < 1 || count > values.count() - at || !(profile.isPresent() || function.matches("l?poly"))) {
                throw new JdishException("row " + row.index() + " of FIT is damaged, or has an unknown function");
            }
            List<FitRecord.Value> own = new ArrayList<>();
            for (int i = 0; i < count; i++, at++) {
                own.add(new FitRecord.Value(
                        profile.isPresent() ? profile.get().names().get(i) : "p" + i,
                        values.get(at),
                        at < errors.count() ? errors.get(at) : Double.NaN,
                        at < fixed.count() && fixed.whole(at) != 0));
            }
            profile.filter(line -> line != Profile.SINUSOID)
                    .ifPresent(line -> own.add(new FitRecord.Value(
                            "area",
                            line.areaFactor()
                                    * own.get(0).value()
                                    * Math.abs(own.get(2).value()),
                            Double.NaN,
                            false)));
            parts.add(new FitRecord.Part(profile.map(Profile::kind).orElse(POLYNOMIAL), own));
        }
        List<String> info = row.texts("FRAMEINFO");
        AxisState axes = info.size() < 3 ? shown : AsapReader.axes(shown, info.get(0), info.get(1), info.get(2));
        return new FitRecord(
                parts, new FitRecord.Context(Double.NaN, 0, axes.unit().symbol(), fluxUnit, axes.label()));
    }

    /** A row's latest fit, if ASAP has its functions. */
    static Optional<FitRecord> latest(Row row) {
        return row.get(TextField.FITS)
                .lines()
                .reduce((earlier, later) -> later)
                .map(FitRecord::decode)
                .filter(fit -> fit.parts().stream()
                        .allMatch(part -> part.kind().equals(POLYNOMIAL)
                                || Words.find(Profile.class, part.kind()).isPresent()));
    }

    static NewTable<Integer> write(List<FitRecord> fits, AxisState shown) {
        return new NewTable<Integer>(fits.size(), id -> id)
                .numbers("ID", Type.UINT, id -> id)
                .arrays(
                        "FUNCTIONS",
                        Type.STRING,
                        -1,
                        id -> Value.of(fits.get(id).parts().stream()
                                .map(FitRecord.Part::kind)
                                .toList()))
                .arrays(
                        "COMPONENTS",
                        Type.INT,
                        -1,
                        id -> Numbers.vector(
                                Type.INT,
                                fits.get(id).parts().stream()
                                        .mapToDouble(part -> part.parameters().size())
                                        .toArray()))
                .arrays("PARAMETERS", Type.DOUBLE, -1, id -> each(fits.get(id), Type.DOUBLE, FitRecord.Value::value))
                .arrays("ERRORS", Type.DOUBLE, -1, id -> each(fits.get(id), Type.DOUBLE, FitRecord.Value::error))
                .arrays("PARMASKS", Type.BOOL, -1, id -> each(fits.get(id), Type.BOOL, value -> value.fixed() ? 1 : 0))
                .arrays(
                        "FRAMEINFO",
                        Type.STRING,
                        -1,
                        id -> Value.of(frameInfo(fits.get(id).context(), shown)));
    }

    private static Value each(FitRecord fit, Type type, ToDoubleFunction<FitRecord.Value> number) {
        return Numbers.vector(
                type,
                fit.parts().stream()
                        .flatMap(part -> part.parameters().stream())
                        .mapToDouble(number)
                        .toArray());
    }

    /** A fit's label starts with its frame and its Doppler convention, where they matter. */
    private static List<String> frameInfo(FitRecord.Context context, AxisState shown) {
        List<String> words = Words.split(context.axisLabel() + " - -");
        return List.of(
                AsapExport.unit(Words.find(AxisUnit.class, context.xUnit()).orElse(AxisUnit.CHANNEL)),
                Words.find(RestFrame.class, words.get(0)).orElse(shown.frame()).name(),
                Words.find(Doppler.class, words.get(1)).orElse(shown.doppler()).name());
    }
}
