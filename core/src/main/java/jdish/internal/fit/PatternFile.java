package jdish.internal.fit;

import java.util.List;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;

/**
 * A file with the offset and relative strength of one hyperfine component on each line. As in CLASS, the first line may
 * be their count, ! starts a remark, and a number may be a fraction such as 5./27.
 */
record PatternFile(double[] offsetsKmps, double[] strengths) {
    static PatternFile read(String name) {
        List<TextLine> all = TextLine.read(name).stream()
                .map(line ->
                        new TextLine(line.file(), line.lineNumber(), line.text().split("!", 2)[0]))
                .filter(line -> !line.words().isEmpty())
                .toList();
        boolean counted = !all.isEmpty() && all.get(0).words().size() == 1;
        List<TextLine> lines = all.subList(counted ? 1 : 0, all.size());
        if (counted && all.get(0).number(0) != lines.size()) {
            throw all.get(0)
                    .wrong("the count is " + all.get(0).words().get(0) + ", but the file has "
                            + Words.count(lines.size(), "component"));
        }
        return new PatternFile(
                lines.stream().mapToDouble(line -> number(line, 0)).toArray(),
                lines.stream().mapToDouble(line -> number(line, 1)).toArray());
    }

    private static double number(TextLine line, int column) {
        if (line.words().size() < 2) {
            throw line.wrong("expected an offset in km/s and a strength");
        }
        String word = line.words().get(column);
        String[] parts = word.split("/", 2);
        double value = line.parse(parts[0]) / (parts.length == 2 ? line.parse(parts[1]) : 1);
        if (!Double.isFinite(value)) {
            throw line.wrong("'" + word + "' is not a finite number");
        }
        return value;
    }
}
