package jdish.internal.casa.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Named values in order: the keywords of a table or of a column, or a record among them. */
public record Keywords(Map<String, Value> items) implements Value {
    public static final Keywords NONE = new Keywords(Map.of());

    @Override
    public Type type() {
        return Type.RECORD;
    }

    public Keywords with(String name, Value value) {
        Map<String, Value> more = new LinkedHashMap<>(items);
        more.put(name, value);
        return new Keywords(more);
    }

    public Keywords with(String name, String text) {
        return with(name, Value.of(text));
    }

    public Optional<Value> find(String name) {
        return Optional.ofNullable(items.get(name));
    }

    /** Empty if there is no such record, and likewise below. */
    public Keywords record(String name) {
        return items.get(name) instanceof Keywords inner ? inner : NONE;
    }

    public Numbers numbers(String name) {
        return items.get(name) instanceof Numbers numbers ? numbers : Numbers.NONE;
    }

    public List<String> texts(String name) {
        return items.get(name) instanceof Value.Texts texts ? texts.items() : List.of();
    }

    public String text(String name) {
        return texts(name).stream().findFirst().orElse("");
    }

    /** The keywords that name other tables. */
    public List<String> links() {
        return items.keySet().stream()
                .filter(name -> items.get(name) instanceof Value.Link)
                .toList();
    }
}
