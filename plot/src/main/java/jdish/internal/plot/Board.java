package jdish.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.select.Selection;
import jdish.internal.select.View;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import jdish.internal.table.Dimension;

/** All that a plotter has been told, and the figure that this makes. Changes are shown at the next refresh. */
public final class Board {
    private static final int MOST_PANELS = 25;

    private final Viewer viewer;
    private final Style style = new Style();
    private final Map<Style.Part, List<String>> labels = new EnumMap<>(Style.Part.class);
    private final List<Map.Entry<Integer, Function<Content.Part, Mark>>> marks = new ArrayList<>();
    private final List<Mark> captions = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();
    private Content.Arrangement arrangement = new Content.Arrangement(
            Words.parse(Dimension.class, "mode", Settings.text(Setting.STACKING)),
            Words.parse(Dimension.class, "mode", Settings.text(Setting.PANELLING)),
            Selection.ALL,
            List.of());
    private Optional<Content> content = Optional.empty();
    private List<Content.Part> shown = List.of();
    private Figure.Box range = Figure.Box.FREE;
    private int[] layout = {0, 0};
    private int page;
    private int pages = 1;
    private boolean grid;
    /** Whether more than the look has changed since the figure was last shown. */
    private boolean isNew;

    public Board(Viewer viewer) {
        this.viewer = viewer;
    }

    public Viewer viewer() {
        return viewer;
    }

    public Style style() {
        return style;
    }

    public Content.Arrangement arrangement() {
        return arrangement;
    }

    public Optional<Content> content() {
        return content;
    }

    /** The panels on the page. */
    public List<Content.Part> shown() {
        if (content.isEmpty()) {
            throw new JdishException("nothing has been plotted; use plot first");
        }
        return shown;
    }

    public int pages() {
        return pages;
    }

    /** Plots something new. Annotations go, unless a curve is added; so does the range, if the axis is another. */
    public void plot(Content next) {
        plot(next, arrangement);
        warnOfRange();
    }

    /** Plots a scantable in place of another, whose selection and masks go, as does a range that would show nothing. */
    public void replace(TableContent next) {
        boolean wasFiltered = !arrangement.equals(arrangement.whole());
        plot(next, arrangement.whole());
        if (wasFiltered) {
            Messages.warn(
                    "this is another scantable, so the plotter's selection and masks are dropped; set them after plot");
        }
        if (labels.values().stream().anyMatch(texts -> !texts.isEmpty())) {
            Messages.note("the titles and labels that you set are kept; clear() forgets them");
        }
        if (curves().findAny().isPresent() && curves().noneMatch(series -> series.reaches(range))) {
            range = Figure.Box.FREE;
            Messages.warn("none of these data lie in the range that was set, so it is dropped");
        }
        warnOfRange();
    }

    /** Another kind of plot, such as a waterfall after spectra, has another y axis. */
    private void plot(Content next, Content.Arrangement how) {
        Function<List<Content.Part>, Optional<String>> axis =
                parts -> parts.stream().findFirst().map(Content.Part::xLabel);
        Optional<String> before = axis.apply(shown);
        boolean adding = next instanceof Content.Arrays && content.orElse(null) instanceof Content.Arrays;
        boolean sameKind = !(content.orElse(null) instanceof TableContent old && next instanceof TableContent table)
                || old.kind() == table.kind();
        warned.clear();
        load(next, how, layout, 0);
        warnOfFeedAngle(next, how);
        arrangement = how;
        range = before.isEmpty() || before.equals(axis.apply(shown)) ? range : Figure.Box.FREE;
        if (!sameKind) {
            range = new Figure.Box(range.left(), range.right(), Double.NaN, Double.NaN);
        }
        if (!adding) {
            marks.clear();
            captions.clear();
        }
    }

    /** Those on the page that have anything to draw. */
    private Stream<Content.Series> curves() {
        return shown.stream().flatMap(part -> part.series().stream()).filter(series -> series.reaches(Figure.Box.FREE));
    }

    private void warnOfRange() {
        long outside = curves().filter(series -> !series.reaches(range)).count();
        if (outside > 0) {
            Messages.warn("the range that was set hides " + outside + " of " + Words.count(curves().count(), "curve")
                    + "; set_range() shows them all");
        }
    }

    /** Owns up, once for each plot, to the spectra that nothing in the figure would tell of. */
    private void warnOfOmissions() {
        Consumer<String> once = text -> {
            if (warned.add(text)) {
                Messages.warn(text);
            }
        };
        if (pages > 1 && page == 0) {
            once.accept("this is page 1 of " + pages + "; set_page turns to the others");
        }
        int untold = IntStream.range(0, shown.size())
                .filter(i -> !label(Style.Part.TITLE, i, shown.get(i).title())
                        .equals(shown.get(i).title()))
                .map(i -> shown.get(i).rowsLeftOut())
                .sum();
        if (untold > 0) {
            once.accept("this plot leaves out " + Words.count(untold, "row")
                    + "; average them, or choose others with set_mode or set_selection");
        }
    }

    public void arrange(Content.Arrangement next) {
        content.ifPresent(known -> load(known, next, layout, 0));
        if (!next.selection().equals(arrangement.selection())) {
            content.ifPresent(known -> warnOfFeedAngle(known, next));
        }
        arrangement = next;
    }

    private static void warnOfFeedAngle(Content shown, Content.Arrangement how) {
        if (shown instanceof TableContent table) {
            View.warnOfFeedAngle(table.state().rows(), how.selection());
        }
    }

    public void setLayout(int rows, int columns) {
        if (rows < 0 || columns < 0 || (long) rows * columns > 100 || Math.max(rows, columns) > 100) {
            throw new JdishException("a layout may have up to 100 panels, not " + rows + " by " + columns);
        }
        int[] next = {rows, columns};
        content.ifPresent(known -> load(known, arrangement, next, 0));
        layout = next;
    }

    public void setPage(int number) {
        shown();
        if (number < 1 || number > pages) {
            throw new JdishException("there is no page " + number + " of " + pages);
        }
        load(content.orElseThrow(), arrangement, layout, number - 1);
    }

    /** Changes nothing if the content cannot be plotted this way. */
    private void load(Content next, Content.Arrangement how, int[] panels, int number) {
        List<Supplier<Content.Part>> all = next.parts(how);
        int perPage = perPage(panels);
        shown = all.stream()
                .skip((long) number * perPage)
                .limit(perPage)
                .map(Supplier::get)
                .toList();
        content = Optional.of(next);
        page = number;
        pages = (all.size() + perPage - 1) / perPage;
        layout = panels;
        isNew = true;
        warnOfOmissions();
    }

    /** The limits that have been set. */
    public Figure.Box range() {
        return range;
    }

    public void setRange(Figure.Box next) {
        if (next.left() == next.right()
                || next.bottom() == next.top()
                || DoubleStream.of(next.left(), next.right(), next.bottom(), next.top())
                        .anyMatch(Double::isInfinite)) {
            throw new JdishException("the two ends of a range must be different numbers");
        }
        range = next;
        isNew = true;
    }

    public boolean hasGrid() {
        return grid;
    }

    public void setGrid(boolean next) {
        grid = next;
    }

    public void setLabels(Style.Part part, List<String> texts) {
        labels.put(part, List.copyOf(texts));
        warnOfOmissions();
    }

    /** Adds a mark to one panel, or with -1 to all. */
    public void mark(int panel, Function<Content.Part, Mark> mark) {
        if (panel < -1 || panel >= shown().size()) {
            throw new JdishException("there is no panel " + panel + " on a page of " + shown.size());
        }
        shown.forEach(part -> Objects.requireNonNull(mark.apply(part)));
        marks.add(Map.entry(panel, mark));
    }

    /** Adds a mark to the page. */
    public void caption(Mark mark) {
        shown();
        captions.add(mark);
    }

    public void clear() {
        content = Optional.empty();
        shown = List.of();
        range = Figure.Box.FREE;
        arrangement = arrangement.whole();
        pages = 1;
        grid = false;
        marks.clear();
        captions.clear();
        labels.clear();
        viewer.close();
    }

    /** Brings the window up to date. A preview in text is drawn again only if the plot is new. */
    public void refresh() {
        if (content.isPresent() && (viewer.hasWindow() || (isNew && viewer.hasPreview()))) {
            viewer.show(figure(), isNew);
        }
        isNew = false;
    }

    /** The same, but a preview is always drawn. */
    public void show() {
        isNew |= viewer.hasPreview();
        refresh();
    }

    public Figure figure() {
        int count = shown().size();
        boolean isSky = content.orElseThrow() instanceof ImageContent;
        int columns = layout[1] > 0
                ? layout[1]
                : layout[0] > 0
                        ? (count + layout[0] - 1) / layout[0]
                        : count <= 3 ? (isSky ? count : 1) : (int) Math.ceil(Math.sqrt(count));
        List<List<Trace>> traces = shown.stream().map(this::traces).toList();
        List<Figure.Box> own = IntStream.range(0, count)
                .mapToObj(i -> range.fitting(extent(shown.get(i), traces.get(i))))
                .map(box -> content.orElseThrow().hasEastLeft() && Double.isNaN(range.left())
                        ? new Figure.Box(/* left= */ box.right(), /* right= */ box.left(), box.bottom(), box.top())
                        : box)
                .toList();
        // Panels whose bands do not meet would be unreadable on one axis.
        boolean ganged = Settings.isOn(Setting.GANGED)
                && count > 1
                && shown.get(0).picture().isEmpty()
                && own.stream()
                        .allMatch(box -> Math.abs(box.left() - own.get(0).left())
                                        + Math.abs(box.right() - own.get(0).right())
                                < Math.abs(box.right() - box.left()))
                && shown.stream().map(Content.Part::yLabel).distinct().count() == 1;
        Figure.Box common =
                ganged ? range.fitting(traces.stream().flatMap(List::stream).toList()) : Figure.Box.FREE;
        List<Figure.Panel> panels = IntStream.range(0, count)
                .mapToObj(i -> {
                    Content.Part part = shown.get(i);
                    return new Figure.Panel(
                            label(Style.Part.TITLE, i, part.title()),
                            label(Style.Part.ABSCISSA, i, part.xLabel()),
                            label(Style.Part.ORDINATE, i, part.yLabel()),
                            traces.get(i),
                            part.picture(),
                            joinLines(marks.stream()
                                    .filter(mark -> mark.getKey() == i || mark.getKey() == -1)
                                    .map(mark -> mark.getValue().apply(part))
                                    .toList()),
                            ganged ? common : own.get(i));
                })
                .toList();
        return new Figure(
                panels,
                Math.max(layout[0], (count + columns - 1) / columns),
                columns,
                ganged || (isSky && count > 1),
                style.lettering(),
                grid,
                List.copyOf(captions));
    }

    /**
     * Lines from several catalogues on one edge are laid out together, so that their labels keep clear of each other.
     */
    private static List<Mark> joinLines(List<Mark> all) {
        Map<Boolean, Mark.Lines> edges = all.stream()
                .filter(Mark.Lines.class::isInstance)
                .map(Mark.Lines.class::cast)
                .collect(Collectors.toMap(
                        Mark.Lines::top,
                        lines -> lines,
                        (a, b) -> new Mark.Lines(
                                Stream.concat(a.ticks().stream(), b.ticks().stream())
                                        .distinct()
                                        .toList(),
                                b.top(),
                                b.angleDeg(),
                                b.font())));
        return Stream.concat(all.stream().filter(mark -> !(mark instanceof Mark.Lines)), edges.values().stream())
                .toList();
    }

    /** A picture's corners stand for it when the range is fitted. */
    private List<Trace> extent(Content.Part part, List<Trace> traces) {
        return part.picture()
                .map(Figure.Picture::box)
                .map(box -> {
                    double inset = (box.top() - box.bottom()) * Figure.Box.MARGIN / (1 + 2 * Figure.Box.MARGIN);
                    double[] across = DoubleStream.of(box.left(), box.right(), range.left(), range.right())
                            .filter(Double::isFinite)
                            .toArray();
                    return DoubleStream.of(box.bottom() + inset, box.top() - inset)
                            .mapToObj(y -> new Trace(
                                    "",
                                    across,
                                    Arrays.stream(across).map(x -> y).toArray(),
                                    style.pen(0),
                                    false,
                                    Symbols.LINE))
                            .toList();
                })
                .orElse(traces);
    }

    private List<Trace> traces(Content.Part part) {
        List<String> names = labels.getOrDefault(Style.Part.LEGEND, List.of());
        List<Trace> traces = new ArrayList<>();
        for (Content.Series series : part.series()) {
            Pen pen = series.restyle().apply(style.pen(series.slot()));
            series.bars().forEach(bars -> traces.add(Trace.bars(series.x(), series.y(), bars.dx(), bars.dy(), pen)));
            traces.add(new Trace(
                    series.slot() < names.size() ? names.get(series.slot()) : series.label(),
                    series.x(),
                    series.y(),
                    pen,
                    style.isStepped(),
                    series.symbols()));
        }
        return traces;
    }

    /** One text serves every panel; a list goes panel by panel through the pages. */
    private String label(Style.Part part, int panel, String otherwise) {
        List<String> texts = labels.getOrDefault(part, List.of());
        int index = texts.size() == 1 ? 0 : panel + page * perPage(layout);
        return index < texts.size() ? texts.get(index) : otherwise;
    }

    private static int perPage(int[] panels) {
        return panels[0] > 0 && panels[1] > 0 ? panels[0] * panels[1] : MOST_PANELS;
    }
}
