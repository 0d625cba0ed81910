package jdish.internal.typed;

import java.util.Set;

/**
 * All that a statement's meaning depends on, besides the variables and functions that the compiler knows.
 *
 * @param echo whether the value of a call is wanted
 * @param insitu the rc key of that name
 * @param untyped the variables whose types the shell chose, and may change
 * @param open those that hold an empty list or dictionary, which will take the kind of what is put in it
 * @param locals the names that a function has for its own, even if the session now has them too
 */
public record Context(boolean echo, boolean insitu, Set<String> untyped, Set<String> open, Set<String> locals) {}
