package jdish.internal.table;

/** The units of products and quotients. Empty text is no unit. */
public final class Units {
    private Units() {}

    public static String times(String left, String right) {
        return (left + " " + right).strip();
    }

    public static String over(String left, String right) {
        if (right.isEmpty() || left.equals(right)) {
            return right.isEmpty() ? left : "";
        }
        return (left.isEmpty() ? "1" : left) + "/(" + right + ")";
    }
}
