package jdish.internal.base;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds files by Python's patterns, in which, unlike a {@link NamePattern}, braces and ^ mean nothing. */
public final class Glob {
    private static final Pattern TOKEN = Pattern.compile("\\*+|\\[(!?+)(.[^\\]]*)]|.", Pattern.DOTALL);
    private static final Pattern MEMBER = Pattern.compile("(.)(?:-(.))?", Pattern.DOTALL);
    private static final Pattern WILD = Pattern.compile("[*?\\[]");

    private Glob() {}

    /** The names that match, spelt as the pattern is, in no order. */
    public static List<String> find(String pattern) {
        boolean fromHome = pattern.equals("~") || pattern.startsWith("~/");
        List<String> found = List.of(fromHome ? UserFiles.home().toString() : "");
        // Each slash is a part of its own.
        for (String part : pattern.substring(fromHome ? 1 : 0).split("(?=/)|(?<=/)", -1)) {
            found = found.stream()
                    .flatMap(start -> (WILD.matcher(part).find() ? matches(start, part) : Stream.of(part))
                            .map(name -> start + name))
                    .toList();
        }
        return found.stream().filter(Glob::exists).toList();
    }

    private static boolean exists(String name) {
        return name.endsWith("/")
                ? Files.isDirectory(UserFiles.resolve(name))
                : !name.isEmpty() && Files.exists(UserFiles.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    private static Stream<String> matches(String folder, String part) {
        File directory = UserFiles.resolve(folder).toFile();
        String[] names = directory.list();
        if (names == null && directory.isDirectory()) {
            Messages.warn((folder.isEmpty() ? "." : folder) + ": cannot be read, so its files are left out");
        }
        Predicate<String> fits =
                NamePattern.regex(TOKEN.matcher(part).replaceAll(token -> Matcher.quoteReplacement(regex(token))));
        return Stream.ofNullable(names)
                .flatMap(Arrays::stream)
                .filter(name -> part.startsWith(".") || !name.startsWith("."))
                .filter(fits);
    }

    private static String regex(MatchResult token) {
        if (token.group(2) == null) {
            return token.group().startsWith("*")
                    ? ".*"
                    : token.group().equals("?") ? "." : Pattern.quote(token.group());
        }
        String members = MEMBER.matcher(token.group(2))
                .results()
                .map(member -> {
                    int first = member.group(1).codePointAt(0);
                    int last = member.group(2) == null ? first : member.group(2).codePointAt(0);
                    return first > last ? "" : Words.format("\\x{%x}-\\x{%x}", first, last);
                })
                .collect(Collectors.joining());
        // No name holds a slash, which keeps the set from being empty.
        return (token.group(1).isEmpty() ? "[/" : "[^/") + members + "]";
    }
}
