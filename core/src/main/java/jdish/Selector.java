package jdish;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jdish.internal.base.Literals;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.handle.Facade;
import jdish.internal.handle.Inside;
import jdish.internal.handle.Numbers;
import jdish.internal.select.Selection;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.SourceType;
import jdish.options.Option;

/**
 * Conditions on rows, for set_selection. All must hold; an empty list drops a condition. Join selectors with +.
 *
 * @owner selector
 * @subject Selectors
 */
public final class Selector extends Facade<Selection.Holder> implements Literals.Writable {
    Selector(Selection selection) {
        super(new Selection.Holder(selection));
    }

    Selection selection() {
        return Inside.of(this).selection();
    }

    private Selector with(Selection next) {
        Inside.of(this).set(next);
        return this;
    }

    private Selector with(IntField field, Object numbers) {
        return with(selection().with(field, Numbers.wholes(numbers, Selection.noun(field) + "s")));
    }

    Selector set(Option... options) {
        Call call = Call.of("selector").accept("pols ifs beams scans cycles name query types rows antennas", options);
        Map.of("ifs", IntField.IF, "beams", IntField.BEAM, "scans", IntField.SCAN, "cycles", IntField.CYCLE)
                .forEach((option, field) -> {
                    if (call.has(option)) {
                        with(field, call.integers(option));
                    }
                });
        call.get("pols", List.class, "a list").ifPresent(this::setPolarisations);
        call.get("antennas", List.class, "a list").ifPresent(this::setAntennas);
        call.get("types", List.class, "a list").ifPresent(this::setTypes);
        call.text("name").ifPresent(this::setName);
        call.text("query").ifPresent(this::setQuery);
        return call.has("rows") ? setRows(call.integers("rows")) : this;
    }

    /**
     * Selects scans by number.
     *
     * @usage set_scans(scans)
     * @example sel.set_scans([0])
     */
    public Selector setScans(List<Integer> scans) {
        return with(IntField.SCAN, scans);
    }

    public Selector setScans(int... scans) {
        return with(IntField.SCAN, scans);
    }

    /**
     * The selected scans.
     *
     * @usage get_scans()
     * @example sel.get_scans()
     */
    public int[] getScans() {
        return Numbers.array(selection().numbers(IntField.SCAN));
    }

    /**
     * Selects cycles by number.
     *
     * @usage set_cycles(cycles)
     * @example sel.set_cycles([0])
     */
    public Selector setCycles(List<Integer> cycles) {
        return with(IntField.CYCLE, cycles);
    }

    public Selector setCycles(int... cycles) {
        return with(IntField.CYCLE, cycles);
    }

    /**
     * The selected cycles.
     *
     * @usage get_cycles()
     * @example sel.get_cycles()
     */
    public int[] getCycles() {
        return Numbers.array(selection().numbers(IntField.CYCLE));
    }

    /**
     * Selects beams by number.
     *
     * @usage set_beams(beams)
     * @example sel.set_beams([0])
     */
    public Selector setBeams(List<Integer> beams) {
        return with(IntField.BEAM, beams);
    }

    public Selector setBeams(int... beams) {
        return with(IntField.BEAM, beams);
    }

    /**
     * The selected beams.
     *
     * @usage get_beams()
     * @example sel.get_beams()
     */
    public int[] getBeams() {
        return Numbers.array(selection().numbers(IntField.BEAM));
    }

    /**
     * Selects IFs by number.
     *
     * @usage set_ifs(ifs)
     * @example sel.set_ifs([0])
     */
    public Selector setIfs(List<Integer> ifs) {
        return with(IntField.IF, ifs);
    }

    public Selector setIfs(int... ifs) {
        return with(IntField.IF, ifs);
    }

    /**
     * The selected IFs.
     *
     * @usage get_ifs()
     * @example sel.get_ifs()
     */
    public int[] getIfs() {
        return Numbers.array(selection().numbers(IntField.IF));
    }

    /**
     * Selects antennas by number, or by name.
     *
     * @usage set_antennas(antennas)
     * @example sel.set_antennas([0])
     */
    public Selector setAntennas(List<?> antennas) {
        boolean named = antennas.stream().anyMatch(String.class::isInstance);
        return with(selection()
                .withAntennas(named ? words(antennas).toList() : List.of())
                .with(IntField.ANTENNA, named ? List.of() : Numbers.wholes(antennas, "antennas")));
    }

    public Selector setAntennas(int... antennas) {
        return setAntennas(List.of(antennas));
    }

    /**
     * The selected antennas.
     *
     * @usage get_antennas()
     * @example sel.get_antennas()
     */
    public int[] getAntennas() {
        return Numbers.array(selection().numbers(IntField.ANTENNA));
    }

    /**
     * Selects polarisations by number, or by name. Names are converted to on the fly.
     *
     * @usage set_polarisations(pols)
     * @alias set_pols
     * @arg pols numbers, or names among 'XX', 'YY', 'Re(XY)', 'Imag(XY)', 'RR', 'LL', 'I', 'Q', 'U', 'V', 'Plinear' and
     *     'Pangle'
     * @example sel.set_polarisations('I V')
     */
    public Selector setPolarisations(List<?> pols) {
        boolean named = pols.stream().anyMatch(String.class::isInstance);
        List<Product> products = named
                ? words(pols)
                        .map(word -> Words.parse(Product.class, "polarisation", word))
                        .toList()
                : List.of();
        return with(selection()
                .withProducts(products)
                .with(IntField.POL, named ? List.of() : Numbers.wholes(pols, "pols")));
    }

    public Selector setPolarisations(int... pols) {
        return setPolarisations(List.of(pols));
    }

    public Selector setPolarisations(String pols) {
        return setPolarisations(List.of(pols));
    }

    private static Stream<String> words(List<?> items) {
        return items.stream().flatMap(item -> Words.split(item.toString()).stream());
    }

    /**
     * The selected polarisation numbers.
     *
     * @usage get_pols()
     * @example sel.get_pols()
     */
    public int[] getPols() {
        return Numbers.array(selection().numbers(IntField.POL));
    }

    /**
     * The selected polarisation names.
     *
     * @usage get_poltypes()
     * @example sel.get_poltypes()
     */
    public String[] getPolTypes() {
        return selection().products().stream().map(Product::label).toArray(String[]::new);
    }

    /**
     * Selects ons or offs.
     *
     * @usage set_types(types)
     * @arg types 'on' or 'off', or the codes of SRCTYPE
     * @example sel.set_types('off')
     */
    public Selector setTypes(List<?> types) {
        return with(
                IntField.SOURCE_TYPE,
                words(types)
                        .map(word -> word.matches("\\d{1,9}")
                                ? Integer.parseInt(word)
                                : Words.parse(SourceType.class, "type", word).code())
                        .toList());
    }

    public Selector setTypes(int... types) {
        return with(IntField.SOURCE_TYPE, types);
    }

    public Selector setTypes(String types) {
        return setTypes(List.of(types));
    }

    /**
     * The selected codes of SRCTYPE.
     *
     * @usage get_types()
     * @example sel.get_types()
     */
    public int[] getTypes() {
        return Numbers.array(selection().numbers(IntField.SOURCE_TYPE));
    }

    /**
     * Selects rows by their numbers in the whole scantable.
     *
     * @usage set_rows(rows)
     * @example sel.set_rows([0, 3])
     */
    public Selector setRows(List<Integer> rows) {
        return with(selection().withRows(rows));
    }

    public Selector setRows(int... rows) {
        return setRows(Numbers.wholes(rows, "rows"));
    }

    /**
     * The selected row numbers.
     *
     * @usage get_rows()
     * @example sel.get_rows()
     */
    public int[] getRows() {
        return Numbers.array(selection().rows());
    }

    /**
     * Selects sources by name.
     *
     * <p>A star is any text, ? is any character, [ew] is e or w, [^ew] is neither, and ^_R excludes names that end in
     * _R.
     *
     * @usage set_name(name)
     * @alias set_names
     * @example sel.set_name('*^_R')
     */
    public Selector setName(String name) {
        return with(selection().withNames(name.isEmpty() ? List.of() : List.of(name)));
    }

    /**
     * The selected source name.
     *
     * @usage get_name()
     * @example sel.get_name()
     */
    public String getName() {
        return String.join(" ", selection().names());
    }

    /**
     * Selects a range of Tsys, with both ends.
     *
     * @usage set_tsys([tsysmin=0], [tsysmax])
     * @arg tsysmin the lowest, in the flux unit
     * @arg tsysmax the highest
     * @example sel.set_tsys(0, 500)
     */
    public Selector setTsys(double tsysmin, double tsysmax) {
        return with(selection().withTsys(new Selection.TsysRange(tsysmin, tsysmax)));
    }

    public Selector setTsys(double tsysmin) {
        return setTsys(tsysmin, Double.POSITIVE_INFINITY);
    }

    /**
     * Selects by a condition on the columns that get_column_names lists, in the manner of TaQL.
     *
     * <p>It takes comparisons, arithmetic, parentheses, AND, OR and NOT in words or signs, IN [1, 4:6], BETWEEN, LIKE,
     * pattern() and regex(). Angles are radians, or write 30deg.
     *
     * @usage set_query(query)
     * @example sel.set_query('SCANNO >= 1 AND ELEVATION > 30deg')
     */
    public Selector setQuery(String query) {
        return with(selection().withQuery(query));
    }

    /**
     * The query.
     *
     * @usage get_query()
     * @example sel.get_query()
     */
    public String getQuery() {
        return selection().query();
    }

    /**
     * Sorts the selected rows.
     *
     * @usage set_order(order)
     * @arg order the names of columns, slowest first
     * @example sel.set_order(['POLNO', 'TIME'])
     */
    public Selector setOrder(List<String> order) {
        return with(selection().withOrder(words(order).toList()));
    }

    public Selector setOrder(String order) {
        return setOrder(List.of(order));
    }

    /**
     * The columns to sort by.
     *
     * @usage get_order()
     * @example sel.get_order()
     */
    public String[] getOrder() {
        return selection().order().toArray(String[]::new);
    }

    /**
     * Drops every condition.
     *
     * @usage reset()
     * @example sel.reset()
     */
    public Selector reset() {
        return with(Selection.ALL);
    }

    /**
     * Whether there is no condition.
     *
     * @usage is_empty()
     * @example sel.is_empty()
     */
    public boolean isEmpty() {
        return selection().equals(Selection.ALL);
    }

    /** A new selector, in which lists of numbers are united and the other conditions of both must hold. */
    public Selector plus(Selector other) {
        return new Selector(selection().plus(other.selection()));
    }

    @Override
    public String toJava() {
        return selection().toJava();
    }

    @Override
    public String toString() {
        return "selector of " + selection();
    }
}
