package jdish.internal.shorthand;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Java that is being written from a statement, with the way back from any place in it to what was typed. */
public final class Translation {
    private final StringBuilder java = new StringBuilder();
    private final NavigableMap<Integer, Integer> origins = new TreeMap<>();
    private final List<Site> sites = new ArrayList<>();
    private final List<Mistake> warnings = new ArrayList<>();

    /** What may be done at a site, if the compiler finds fault with it as Java. */
    public enum Repair {
        OPERATOR("operator.cant.be.applied|incomparable"),
        INDEX("array.req"),
        CALL("cant.resolve|cant.apply|prob.found.req"),
        DECLARATION("cant.resolve"),
        SEMICOLONS("expected|not.stmt|premature.eof|illegal.start"),
        TEXT("prob.found.req|cant.apply|cant.deref"),
        /** Nothing; but the site's note says better than the compiler what is wrong. */
        NONE("cant.apply|prob.found.req|ref.ambiguous");

        private final String codes;

        Repair(String codes) {
            this.codes = codes;
        }

        public boolean answers(String compilerCode) {
            return Pattern.compile(codes).matcher(compilerCode).find();
        }
    }

    /**
     * A stretch of the Java that was left as it was typed, but could be shorthand.
     *
     * @param key the offset in the source that identifies it
     * @param note the name that it uses, or what to tell the user
     */
    public record Site(Repair repair, int key, int from, int to, String note) {}

    public String java() {
        return java.toString();
    }

    public List<Site> sites() {
        return sites;
    }

    public List<Mistake> warnings() {
        return warnings;
    }

    /** The offset in the source of what became this offset in the Java. */
    public int origin(int offset) {
        return Objects.requireNonNullElse(origins.floorEntry(offset), origins.firstEntry())
                .getValue();
    }

    int length() {
        return java.length();
    }

    void write(String text) {
        java.append(text);
    }

    /** Writes what preceded a token, and then this text for it. Returns where the text starts. */
    int write(Token token, String text) {
        java.append(java.isEmpty() ? "" : token.before());
        origins.put(java.length(), token.start());
        java.append(text);
        return java.length() - text.length();
    }

    /** Marks all that has been written from an offset. */
    void site(Repair repair, int key, int from, String note) {
        sites.add(new Site(repair, key, from, java.length(), note));
    }
}
