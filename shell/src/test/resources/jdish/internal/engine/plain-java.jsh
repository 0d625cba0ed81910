import java.util.*;
import java.util.function.*;
import java.util.stream.*;
void show(Object value) { System.out.println(value); }

int a = 7, b = -2, unset;
long wide = 1L << 40;
final int three = 3;
static double ratio = a / 2.0;
show(a / b + " " + a % b + " " + unset + " " + wide + " " + three + " " + ratio);
byte small = 1 + 2;
short middling = (short) (a * 10000);
small += 200;
show(small + " " + middling + " " + 0x7fffffff + " " + 0xffffffff + " " + -2147483648 + " " + 1_000 + " " + 0b11);
show((a << 3 | 1) ^ ~b >>> 28);
int top = 1 << 31;
show(top + " " + (a * 1103515245 * 1103515245 & 0xff) + " " + 1f / 3 + " " + 5.5 % 2 + " " + (float) a % 2);
int i = 0;
int[] counts = new int[a / 2];
counts[i++] += 5;
counts[i]++;
counts[++i] = i;
show(Arrays.toString(counts) + i);
int[][] grid = {{1, 2}, {}, {3}}, other = {};
String names[] = {"a", "b"}, lone = "c";
show(grid[0][1] + grid[1].length + other.length + names[1] + lone + new int[] {4, 5}[1]);
try { counts[3] = 1; } catch (ArrayIndexOutOfBoundsException e) { show("outside"); }
try { show(counts[i + 5]); } catch (ArrayIndexOutOfBoundsException e) { show("outside"); }
try { show(a / unset); } catch (ArithmeticException e) { show(e.getMessage()); }

char letter = 'a';
letter++;
letter += 1;
show(letter + 1);
show((char) ('a' + a) + " " + (letter - 'a') + " " + (letter == 'c') + " " + ('z' - 'a') + " " + (int) 'A');
show((char) ((letter - 'a' + 13) % 26 + 'a'));
show(Character.isDigit('7') + " " + "banana".indexOf('n') + " " + "a-b".replace('-', '+') + '!');
char[] letters = {'x', '\n', '\u0041', '\''};
show(new String(letters) + new StringBuilder().append('q').append(1).insert(0, 'p'));
int code = 'a' + 1;
char next = 'a' + 1;
show(code + " " + next + (letter >= 'a' && letter <= 'z' ? letter : '?'));
int[] tally = new int[128];
tally['a']++;
show(tally[97]);
char sign(int n) { return n < 0 ? '-' : '+'; }
show(sign(b) == '-');
switch (letter) { case 'a': case 'c': show("odd"); break; default: show("even"); }
show(switch (letter) { case 'b' -> 2; case 'c', 'd' -> { int t = 1; yield t + 2; } default -> 0; });
char grade = switch (a) { case 7 -> 'A'; default -> 'F'; };
show(grade + 0);
for (var c = 'a'; c < 'd'; c++) System.out.print(c);
for (char c = 'z'; c > 'w'; c -= 1) System.out.print(c);
Map<Character, Integer> seen = new TreeMap<>(Map.of('b', 2));
seen.put('a', 1);
seen.merge('a', 1, Integer::sum);
List<Character> vowels = List.of('a', 'e');
show(seen + " " + seen.get('a') + vowels.contains('e') + Set.of('c', 'd').contains(letter) + Objects.equals(letter, 'c'));
show("a1b2".chars().filter(c -> c >= '0' && c <= '9').map(c -> c - '0').sum());
Character boxed = 'k';
show(boxed == 'k' && boxed.equals('k'));

String text = "True, order=2 # [1,2] 'x' // no remark";
show(text.length() + text.substring(1, 4) + String.join("-", names) + String.format("%5.2f|%s", ratio, lone));
show(Arrays.toString("a, b,,".split(",")) + "a1b22c".split("\\d+").length + "k=v=w".split("=", 2)[1]);
String block = """
    two
      lines\t\"""";
show(block + " x ".strip() + "ab".repeat(2) + "%d".formatted(3));
Object one = new Object(), same = one;
StringBuilder left = new StringBuilder(), right = new StringBuilder();
show((one == same) + " " + (one != new Object()) + " " + (left == right) + " " + (text == null) + (counts != null));
boolean in = true, is = false, not = !in, and = in & is, or = in | is, True = false;
show(in && !is || not == and ? or : True);
int print = 3, pi = 3, nan = 0, max = 1, sum = pi + max;
show(print + pi + nan + Math.max(max, sum));

interface Shape { double area(); default String label() { return "shape " + area(); } }
record Circle(double radius) implements Shape {
    public Circle { if (radius < 0) throw new IllegalArgumentException("negative"); }
    @Override
    public double area() { return 3 * radius * radius; }
}
enum Band implements Supplier<Integer> {
    LOW(1) { @Override int twice() { return -1; } },
    HIGH(2);
    private final int n;
    Band(int n) { this.n = n; }
    int twice() { return n * 2; }
    public Integer get() { return n; }
}
class Counter<T extends Comparable<T>> {
    static final int LIMIT = 2 * 3 + 1;
    private final Map<T, Integer> all = new HashMap<>();
    int size;
    Counter() { this(0); }
    Counter(int size) { super(); this.size = size; }
    Counter<T>
        add(T item) {
        all.merge(item, 1, (x, y) -> x + y);
        size++;
        return this;
    }
    int len() { return size; }
    int twice() { return len() + len(); }
    String kind(int n) { switch (n) { case LIMIT - 1: return "near"; case LIMIT: return "at"; default: return "far"; } }
    @Override public boolean equals(Object o) { return this == o || o instanceof Counter<?> c && c.size == size; }
    @Override public int hashCode() { int h = 17; for (int k = 0; k < 20; k++) h = 31 * h + size; return h; }
}
var counter = new Counter<String>().add("a").add("b");
show(new Circle(2).label() + Band.LOW.twice() + Band.HIGH.twice() + counter.twice() + counter.kind(6) + counter.hashCode());
show((Band.LOW == Band.valueOf("LOW")) + " " + (new Circle(1) == new Circle(1)) + counter.equals(new Counter<Integer>(2)));
<T extends Number> double total(List<? extends T> items) { double t = 0; for (T each : items) t += each.doubleValue(); return t; }
double total(int n, double... items) { return n + items.length; }
double all(double... items) { return total(Arrays.stream(items).boxed().toList()); }
long factorial(int n) { return n <= 1 ? 1 : n * factorial(n - 1); }
boolean even(int n) { return n == 0 || odd(n - 1); }
boolean odd(int n) { return n != 0 && even(n - 1); }
int mean(int x) { return -x; }
show(all(1, 2.5) + " " + total(1, 2.5) + " " + factorial(20) + even(10) + mean(4));
Function<Integer, Integer> fib = n -> n < 2 ? n : fib.apply(n - 1) + fib.apply(n - 2);
BiFunction<Integer, Integer, List<Integer>> pair = (x, y) -> List.of(x, y);
Supplier<List<String>> maker = ArrayList::new;
show(fib.apply(10) + " " + pair.apply(1, 2) + maker.get());
var anonymous = new Object() { int n = 2; int twice() { return 2 * n; } };
show(anonymous.twice());
List<Integer> list = new ArrayList<>() {{ add(3); add(1); add(size()); }};
list.remove(0);
list.sort(Comparator.<Integer>naturalOrder().reversed());
Collections.<Integer>emptyList();
show(list);
show(IntStream.range(0, 6).boxed().collect(Collectors.groupingBy(n -> n % 2 == 0, TreeMap::new, Collectors.summingInt(n -> n * n))));
Map<String, List<int[]>> nested = new HashMap<String, List<int[]>>();
nested.computeIfAbsent("k", key -> new ArrayList<>()).add(new int[] {1, 2});
nested.get("k").get(0)[1] *= 3;
List<String>[] arrays = (List<String>[]) new List<?>[] {List.of("z")};
show(nested.get("k").get(0)[1] + arrays[0].get(0));
outer:
for (int x = 0, y = 10; x < y; x++, y--) { for (;;) { if (x == 2) break outer; System.out.print(x); continue outer; } }
do a--; while (a > 5);
while (a < 0);
if (a > 9) show("large"); else if (a > 4) { show("middling"); } else show("small");
try (var reader = new java.io.StringReader("y")) { show(reader.read() == 'y'); } catch (java.io.IOException | RuntimeException e) { show(e); } finally { show("done"); }
synchronized (one) { assert a > 0 : "positive"; }
Object thing = 4;
if (thing instanceof Integer n && n > 3) show(n + 1);
{ double narrow = (int)
    2.9; show(narrow); }
a = b = 3;
var a = "now text";
show(a + b);
