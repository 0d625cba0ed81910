package jdish.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import jdish.internal.table.Dimension;

/** All that a plotter has been told, and the figure that this makes. */
public final class Board {
    private static final int MOST_PANELS = 25;

    private final Viewer viewer = new Viewer();
    private final Style style = new Style();
    private final Map<Style.Part, List<String>> labels = new EnumMap<>(Style.Part.class);
    private final List<Map.Entry<Integer, Function<Content.Part, Mark>>> marks = new ArrayList<>();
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

    /** Plots something new. Annotations go; so does the range, if the axis is now another. */
    public void plot(Content next) {
        Function<List<Content.Part>, Optional<String>> axis =
                parts -> parts.stream().findFirst().map(Content.Part::xLabel);
        Optional<String> before = axis.apply(shown);
        load(next, arrangement, layout, 0);
        range = before.isEmpty() || before.equals(axis.apply(shown)) ? range : Figure.Box.FREE;
        if (!(next instanceof Content.Arrays)) {
            marks.clear();
        }
        if (pages > 1) {
            Messages.warn("this is page 1 of " + pages + "; set_page turns to the others");
        }
        refresh(true);
    }

    public void arrange(Content.Arrangement next) {
        content.ifPresent(known -> load(known, next, layout, 0));
        arrangement = next;
        refresh(true);
    }

    public void setLayout(int rows, int columns) {
        if (rows < 0 || columns < 0 || (long) rows * columns > 100 || Math.max(rows, columns) > 100) {
            throw new JdishException("a layout may have up to 100 panels, not " + rows + " by " + columns);
        }
        int[] next = {rows, columns};
        content.ifPresent(known -> load(known, arrangement, next, 0));
        layout = next;
        refresh(true);
    }

    public void setPage(int number) {
        shown();
        if (number < 1 || number > pages) {
            throw new JdishException("there is no page " + number + " of " + pages);
        }
        load(content.orElseThrow(), arrangement, layout, number - 1);
        refresh(true);
    }

    /** Changes nothing if the content cannot be plotted this way. */
    private void load(Content next, Content.Arrangement how, int[] grid, int number) {
        List<Supplier<Content.Part>> all = next.parts(how);
        int perPage = perPage(grid);
        shown = all.stream()
                .skip((long) number * perPage)
                .limit(perPage)
                .map(Supplier::get)
                .toList();
        content = Optional.of(next);
        page = number;
        pages = (all.size() + perPage - 1) / perPage;
    }

    public void setRange(Figure.Box next) {
        range = next;
        refresh(true);
    }

    public void setLabels(Style.Part part, List<String> texts) {
        labels.put(part, List.copyOf(texts));
        refresh(false);
    }

    /** Adds a mark to one panel, or with -1 to all. */
    public void mark(int panel, Function<Content.Part, Mark> mark) {
        if (panel < -1 || panel >= shown().size()) {
            throw new JdishException("there is no panel " + panel + " on a page of " + shown.size());
        }
        shown.forEach(part -> Objects.requireNonNull(mark.apply(part)));
        marks.add(Map.entry(panel, mark));
        refresh(false);
    }

    public void clear() {
        content = Optional.empty();
        shown = List.of();
        range = Figure.Box.FREE;
        marks.clear();
        labels.clear();
        viewer.close();
    }

    public void refresh(boolean isNew) {
        if (content.isPresent()
                && (viewer.hasWindow() || (isNew && Messages.window().isPresent()))) {
            viewer.show(figure(), isNew);
        }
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
                style.lettering());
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
                                    false))
                            .toList();
                })
                .orElse(traces);
    }

    private List<Trace> traces(Content.Part part) {
        List<String> names = labels.getOrDefault(Style.Part.LEGEND, List.of());
        return part.series().stream()
                .map(series -> new Trace(
                        series.slot() < names.size() ? names.get(series.slot()) : series.label(),
                        series.x(),
                        series.y(),
                        series.restyle().apply(style.pen(series.slot())),
                        style.isStepped(),
                        series.marked()))
                .toList();
    }

    /** One text serves every panel; a list goes panel by panel through the pages. */
    private String label(Style.Part part, int panel, String otherwise) {
        List<String> texts = labels.getOrDefault(part, List.of());
        int index = texts.size() == 1 ? 0 : panel + page * perPage(layout);
        return index < texts.size() ? texts.get(index) : otherwise;
    }

    private static int perPage(int[] grid) {
        return grid[0] > 0 && grid[1] > 0 ? grid[0] * grid[1] : MOST_PANELS;
    }
}
