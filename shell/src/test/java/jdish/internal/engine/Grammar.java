package jdish.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdish.Dice;

/**
 * Seeded expressions that read the same in Python. In a form, a capital after an at-sign is an expression of a kind,
 * and a small letter is an atom of it: whole, real, boolean, text, list, array, mask or dictionary.
 */
final class Grammar {
    /** Valid in both languages. */
    static final String VARIABLES = """
            n = 7
            k = -3
            big = 2000000000
            huge = 9000000000000000000
            x = 2.5
            w = 'Orion_SiO'
            c = 'a'
            l = [3, 1, 2]
            mixed = [1, 2.5, 'ab']
            y = linspace(-1, 2, 4)
            z = array([0.5, nan, -2, 8])
            d = {'lo': 1, 'hi': 20}
            """;

    private static final Map<Character, List<String>> ATOMS = Map.of(
            'w', forms("0 ; 1 ; 2 ; 3 ; 5 ; 10 ; -1 ; -2 ; n ; k ; n ; 86243 ; 1000000 ; big ; huge ; 115271202000"),
            'r', forms("0.5 ; 2.0 ; -1.25 ; 1e3 ; 2.675 ; 1e-7 ; x ; pi ; 3. ; .1"),
            'b', forms("True ; False"),
            't', forms("'a' ; 'b' ; '-' ; '.' ; '5' ; '' ; ' a b ' ; 'a,b,,' ; 'n1.rpf' ; \"x.y\" ; w ; c ; 'O' ; '_'"),
            'l', forms("l ; [1, 2] ; [0] ; [] ; [2, 2, 5, -1] ; range(4)"),
            'a', forms("y ; z ; y ; arange(4) ; zeros(4) ; arange(0, 1, 0.25) ; linspace(0, 1, 3)"),
            'm', forms("(y > 0) ; (z < 1) ; isnan(z)"),
            'd', forms("d ; {'lo': 5} ; {'a': 2, 'hi': 3}"),
            'i', forms("0 ; 1 ; 2 ; -1 ; -2 ; 3 ; k ; n"),
            's', forms("1: ; :2 ; :-1 ; ::-1 ; 1:3 ; ::2 ; k: ; -2:n ; 3:0:-1 ; : ; 5:1"));

    private static final Map<Character, List<String>> FORMS = Map.of(
            'W',
            forms("""
                    @W + @W ; @W - @W ; @W * @W ; @W % @W ; -@W ; (@W) ; @w ** 2 ; @w ** @i ; 2 ** @i ** 2 ;
                    abs(@W) ; len(@T) ; len(@L) ; len(@A) ; (@L)[@i] ; (@D)['hi'] ; (@D).get('lo', 0) ;
                    int(@R) ; round(@R) ; sum(@L) ; max(@L) ; min(@W, @W) ; argmax(@A) ; sum(@M) ;
                    (@T).find(@T) ; (@T).count(@t) ; (@L).index(@w) ; (@W if @B else @W) ;
                    len((@T).split(@t)) ; len((@T).split()) ; mixed[0] * @W ; (@w << 3) ; (@W & 6) ; int('4') ;
                    ~@w"""),
            'R',
            forms("""
                    @R + @W ; @W - @R ; @R * @R ; @R / @W ; @W / @W ; @w / @w ; @R % @r ; @W % @r ; -@R ;
                    (@R) ; @r ** @i ; -@r ** 2 ; @w ** 0.5 ; abs(@R) ; sqrt(@R) ; log10(@W) ; exp(@r) ;
                    sin(@r) ; round(@r * @r, 2) ; float(@W) ; float('1e3') ; (@A)[@i] ; mean(@A) ; median(@A) ;
                    std(@A) ; sum(@A) ; max(@A) ; (@A).min() ; mean(@L) ; max(@r, @w) ; mixed[1] + @R ;
                    mixed[0] / @w ; sqrt(mixed[1]) ; (@R if @B else @W) ; [@R, @W][@i]"""),
            'B',
            forms("""
                    @W < @W ; @R >= @W ; @W == @W ; @w != @r ; @T == @T ; @T != @T ; @T < @T ; @L == @L ;
                    @L != @L ; @L < @L ; @D == @D ; (@B) and (@B) ; @B or @B ; not @B ; not (@B) and @B ;
                    @T in @T ; @W in @L ; @W not in @L ; @t in @D ; @r in @A ; (@T).startswith(@t) ;
                    (@T).endswith(@T) ; any(@M) ; all(@M) ; (@M)[@i] ; (@L)[@i] == (@L)[@i] ; mixed[@i] == @w ;
                    mixed[2] == @T ; @w < @w < @w ; @T is None ; (@T)[@i] == @t ;
                    (@T).split(',') == ['a', 'b', '', ''] ; [@W * 1000][0] == [@W * 1000][0]"""),
            'T',
            forms("""
                    @T + @T ; @t + @t ; @T * @i ; @i * @t ; (@T)[@i] ; (@T)[@s] ; (@T).upper() ; (@T).strip() ;
                    (@T).strip(@t) ; (@T).replace(@t, @t) ; (@T).split(@t)[@i] ; @t.join((@T).split()) ;
                    @t.join([@T, @t]) ; str(@w) ; str(@r) ; str(@B) ; str(@l) ; ('%d' % (@W)) ;
                    ('%.2f %s' % (@R, @T)) ; ('%5s|%-4d|%e' % (@t, @W, @r)) ; ('%g' % @r) ;
                    '{}_{}'.format(@T, @w) ; '{0:8.3f}{0:.1e}'.format(@R) ; '{v:>5}'.format(v=@T) ;
                    @t.format(@T) ; f'{@w}:{@r:.1f}' ; f'{n + @w:05d} {w!r}' ; f'{x:{n}.2f}{{}}' ;
                    (@T if @B else @t) ; mixed[2] + @T ; str(@w).zfill(3) ; (@T).rsplit(@t, 1)[0]"""),
            'L',
            forms("""
                    @L + @L ; (@L) * @i ; (@L)[@s] ; [@W, @W] ; [@W] ; sorted(@L) ; sorted(@L, reverse=True) ;
                    list(@L) ; range(@i, @i) ; list((@D).values()) ; (@L if @B else @L)"""),
            'A',
            forms("""
                    @A + @A ; @A - @R ; @W * @A ; (@A) / (@A) ; (@A) ** 2 ; 2.0 ** @a ; -@A ; (@A) % @r ;
                    (@A)[@s] ; (@A)[@M] ; (@A)[[0, -1]] ; abs(@A) ; sqrt(@A) ; cos(@a) ; @a * [1, 2, 3, 4] ;
                    array(@L) / 2 ; @a * @m ; cumsum(@A) ; mixed[1] * @A"""),
            'M',
            forms("""
                    (@A > @R) ; (@A <= @A) ; (@w == @A) ; (@A != @A) ; (@M & @M) ; (@M | @M) ; (@M ^ @M) ; ~@m ;
                    (@M)[@s] ; (@m == @m) ; (@m != @b)"""),
            'D',
            forms("{'hi': @W} ; {'lo': @W, 'hi': @w} ; @d"));

    private static final Pattern HOLE = Pattern.compile("@(\\w)");

    private final Dice dice;

    Grammar(Dice dice) {
        this.dice = dice;
    }

    private static List<String> forms(String text) {
        return List.of(text.split("\\s+;\\s+"));
    }

    String expression() {
        return of(dice.oneOf('W', 'W', 'R', 'R', 'B', 'B', 'T', 'T', 'L', 'A', 'A', 'M'), 1 + dice.below(3));
    }

    private String of(char kind, int depth) {
        List<String> forms =
                Character.isUpperCase(kind) && depth > 0 ? FORMS.get(kind) : ATOMS.get(Character.toLowerCase(kind));
        return HOLE.matcher(forms.get(dice.below(forms.size()))).replaceAll(hole -> {
            char wanted = hole.group(1).charAt(0);
            // Now and then a value of the wrong kind, which must be refused or mean what it does in Python.
            boolean slips = Character.isUpperCase(wanted) && dice.below(40) == 0;
            return Matcher.quoteReplacement(
                    slips ? "(" + of(dice.oneOf('w', 'r', 't', 'l', 'a'), 0) + ")" : of(wanted, dice.below(depth)));
        });
    }
}
