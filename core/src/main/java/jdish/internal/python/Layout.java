package jdish.internal.python;

import jdish.internal.base.JdishException;

/**
 * Where text sits in a field.
 *
 * @param align {@code <}, {@code >}, {@code ^}, or {@code =} to fill between a sign and its digits
 */
record Layout(String fill, char align, int width) {
    private static final int WIDEST = 1_000_000;

    /** A width or a precision. */
    static int size(double asked) {
        if (asked > WIDEST) {
            throw new JdishException("a width or a number of decimals may be at most " + WIDEST);
        }
        return (int) Math.max(0, asked);
    }

    static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    String place(String sign, String body) {
        int room = Math.max(0, width - length(sign) - length(body));
        int before = align == '<' ? 0 : align == '^' ? room / 2 : room;
        return align == '='
                ? sign + fill.repeat(room) + body
                : fill.repeat(before) + sign + body + fill.repeat(room - before);
    }
}
