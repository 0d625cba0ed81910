package jdish;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.reduce.Baseline;
import jdish.internal.reduce.BaselineShape;
import jdish.internal.reduce.BaselineTable;
import jdish.internal.reduce.Fluxes;
import jdish.internal.reduce.Noise;
import jdish.internal.reduce.Noises;
import jdish.internal.table.Row;
import jdish.options.Option;
import jdish.options.ReducingOptions;

/**
 * Baselines are fitted by unweighted least squares to each row's masked, unflagged channels, and taken from all its
 * channels. The auto forms also leave out the lines that the line finder finds.
 *
 * @subject Baselines
 */
interface Baselines extends Verbs.Group {
    /**
     * Subtracts a polynomial.
     *
     * @usage poly_baseline(mask=None, order=0, insitu=rc, clipthresh=3, clipniter=0, plot=False, getresidual=True,
     *     showprogress=True, minnrow=1000, outlog=False, blfile=None, csvformat=True, bltable=None, overwrite=False,
     *     criterion=None)
     * @example q.poly_baseline(free, 3)
     */
    default Scantable polyBaseline(Option... options) {
        return BaselineCalls.sized(this, "polyBaseline", BaselineShape.Family.POLY, 0, options);
    }

    default Scantable polyBaseline(Mask mask, int order, Option... options) {
        return polyBaseline(
                Option.first(ReducingOptions.mask(mask), Option.first(ReducingOptions.order(order), options)));
    }

    /**
     * As poly_baseline, but leaves out the lines that it finds in each row.
     *
     * @usage auto_poly_baseline(mask=None, order=0, insitu=rc, clipthresh=3, clipniter=0, edge=0, threshold=3,
     *     chan_avg_limit=1, getresidual=True, plot=False, showprogress=True, minnrow=1000, outlog=False, blfile=None,
     *     csvformat=True, bltable=None, overwrite=False, criterion=None)
     * @example q.auto_poly_baseline(edge=20, order=3)
     */
    default Scantable autoPolyBaseline(Option... options) {
        return BaselineCalls.sized(this, "autoPolyBaseline", BaselineShape.Family.POLY, 0, options);
    }

    /**
     * Subtracts a series of Chebyshev polynomials, which is the same curve as a polynomial of that order.
     *
     * @usage chebyshev_baseline(mask=None, order=5, insitu=rc, clipthresh=3, clipniter=0, plot=False, getresidual=True,
     *     showprogress=True, minnrow=1000, outlog=False, blfile=None, csvformat=True, bltable=None, overwrite=False,
     *     criterion=None)
     * @example q.chebyshev_baseline(free, 5)
     */
    default Scantable chebyshevBaseline(Option... options) {
        return BaselineCalls.sized(this, "chebyshevBaseline", BaselineShape.Family.CHEBYSHEV, 5, options);
    }

    default Scantable chebyshevBaseline(Mask mask, int order, Option... options) {
        return chebyshevBaseline(
                Option.first(ReducingOptions.mask(mask), Option.first(ReducingOptions.order(order), options)));
    }

    /**
     * As chebyshev_baseline, but leaves out the lines that it finds in each row.
     *
     * @usage auto_chebyshev_baseline(mask=None, order=5, insitu=rc, clipthresh=3, clipniter=0, edge=0, threshold=3,
     *     chan_avg_limit=1, getresidual=True, plot=False, showprogress=True, minnrow=1000, outlog=False, blfile=None,
     *     csvformat=True, bltable=None, overwrite=False, criterion=None)
     * @example q.auto_chebyshev_baseline(edge=20, order=5)
     */
    default Scantable autoChebyshevBaseline(Option... options) {
        return BaselineCalls.sized(this, "autoChebyshevBaseline", BaselineShape.Family.CHEBYSHEV, 5, options);
    }

    /**
     * Subtracts a cubic spline, whose pieces hold equal numbers of usable channels.
     *
     * @usage cspline_baseline(mask=None, npiece=2, insitu=rc, clipthresh=3, clipniter=0, plot=False, getresidual=True,
     *     showprogress=True, minnrow=1000, outlog=False, blfile=None, csvformat=True, bltable=None, overwrite=False,
     *     criterion=None)
     * @example q.cspline_baseline(free, 3)
     */
    default Scantable csplineBaseline(Option... options) {
        return BaselineCalls.sized(this, "csplineBaseline", BaselineShape.Family.CSPLINE, 2, options);
    }

    default Scantable csplineBaseline(Mask mask, int npiece, Option... options) {
        return csplineBaseline(
                Option.first(ReducingOptions.mask(mask), Option.first(ReducingOptions.npiece(npiece), options)));
    }

    /**
     * As cspline_baseline, but leaves out the lines that it finds in each row.
     *
     * @usage auto_cspline_baseline(mask=None, npiece=2, insitu=rc, clipthresh=3, clipniter=0, edge=0, threshold=3,
     *     chan_avg_limit=1, getresidual=True, plot=False, showprogress=True, minnrow=1000, outlog=False, blfile=None,
     *     csvformat=True, bltable=None, overwrite=False, criterion=None)
     * @example q.auto_cspline_baseline(edge=20, npiece=3)
     */
    default Scantable autoCsplineBaseline(Option... options) {
        return BaselineCalls.sized(this, "autoCsplineBaseline", BaselineShape.Family.CSPLINE, 2, options);
    }

    /**
     * Subtracts sines and cosines of 2 pi k i / (nchan - 1), where i is the channel.
     *
     * @usage sinusoid_baseline(mask=None, applyfft=True, fftmethod='fft', fftthresh=3, addwn=0, rejwn=None, insitu=rc,
     *     clipthresh=3, clipniter=0, plot=False, getresidual=True, showprogress=True, minnrow=1000, outlog=False,
     *     blfile=None, csvformat=True, bltable=None, overwrite=False)
     * @example q.sinusoid_baseline(free, addwn=[0, 1, 2])
     */
    default Scantable sinusoidBaseline(Option... options) {
        return BaselineCalls.sinusoid(this, "sinusoidBaseline", options);
    }

    /**
     * As sinusoid_baseline, but leaves out the lines that it finds in each row.
     *
     * @usage auto_sinusoid_baseline(mask=None, applyfft=True, fftmethod='fft', fftthresh=3, addwn=0, rejwn=None,
     *     insitu=rc, clipthresh=3, clipniter=0, edge=0, threshold=3, chan_avg_limit=1, getresidual=True, plot=False,
     *     showprogress=True, minnrow=1000, outlog=False, blfile=None, csvformat=True, bltable=None, overwrite=False)
     * @example q.auto_sinusoid_baseline(edge=20, addwn=[0, 1, 2])
     */
    default Scantable autoSinusoidBaseline(Option... options) {
        return BaselineCalls.sinusoid(this, "autoSinusoidBaseline", options);
    }

    /**
     * Subtracts a baseline of its own from each of some rows.
     *
     * @usage sub_baseline(blinfo, insitu=rc, bltable=None, overwrite=False)
     * @arg blinfo a list of recipes. Each has a row; a blfunc (poly, chebyshev, cspline or sinusoid); its order, npiece
     *     or nwave; and may have masklist (pairs of channels), clipthresh, clipniter, use_linefinder, thresh, edge and
     *     chan_avg_limit
     * @example q.sub_baseline([{'row': 0, 'blfunc': 'poly', 'order': 1, 'masklist': [[0, 400], [600, 1023]]}])
     */
    default Scantable subBaseline(List<? extends Map<String, ?>> blinfo, Option... options) {
        Call call = Call.of("subBaseline", List.copyOf(blinfo)).accept("insitu bltable overwrite", options);
        Map<Integer, Baseline> recipes = BaselineCalls.perRow(blinfo, Verbs.rows(this));
        BaselineCalls.report(call, Verbs.rows(this), row -> Optional.ofNullable(recipes.get(row.index())));
        return Verbs.change(
                this,
                call,
                all -> Fluxes.andFractions(all, table -> {
                    List<Row> flat = table.rows()
                            .map(row -> Optional.ofNullable(recipes.get(row.index()))
                                    .map(baseline -> baseline.remove(table.pick(List.of(row)), true)
                                            .row(0))
                                    .orElse(row))
                            .toList();
                    return Noises.with(table, row -> Noise.of(flat.get(row.index())))
                            .withSpectra(row -> flat.get(row.index()).source());
                }));
    }

    /**
     * Subtracts the baselines that another command wrote to its bltable, from the rows with the same numbers.
     *
     * @usage apply_bltable(inbltable, insitu=rc)
     * @arg inbltable the file
     * @example t = q.poly_baseline(free, 2, insitu=False, bltable='cubic.csv')
     * @example q.apply_bltable('cubic.csv')
     */
    default Scantable applyBlTable(String inbltable, Option... options) {
        return Verbs.change(
                this,
                Call.of("applyBlTable", Verbs.absolute(inbltable)).accept("insitu", options),
                table -> Fluxes.andFractions(table, all -> BaselineTable.apply(all, inbltable)));
    }

    /**
     * Scores a baseline on one row; lower is better.
     *
     * <p>With n channels, mean squared residual s2, and k parameters counting s2: AIC = n ln s2 + 2k, AICc = n ln s2 +
     * 2kn / (n - k - 1), BIC = n ln s2 + k ln n, and GCV = s2 / (1 - (k - 1)/n)^2.
     *
     * @usage calc_aic([value='aicc'], blfunc='chebyshev', order=5, mask=None, whichrow=0, uselinefinder=True, edge=0,
     *     threshold=3, chan_avg_limit=1)
     * @arg value 'aic', 'aicc', 'bic' or 'gcv'
     * @arg blfunc 'poly', 'chebyshev', 'cspline' or 'sinusoid'
     * @arg order the order, the number of pieces, or the highest wave number
     * @arg whichrow the row
     * @arg uselinefinder leave out the lines that the line finder finds
     * @example q.calc_aic('bic', order=3)
     */
    default double calcAic(String value, Option... options) {
        Call call = Call.of("calcAic")
                .accept("blfunc order mask whichrow uselinefinder edge threshold chanAvgLimit", options);
        Row row = Verbs.rows(this).row(call.integer("whichrow", 0));
        Baseline.Shapes shapes = Baseline.sized(
                call.choice("blfunc", BaselineShape.Family.CHEBYSHEV), call.integer("order", 5), Optional.empty());
        float[] values = row.usable();
        Baseline.Fit fit = BaselineCalls.baseline(call, shapes, call.flag("uselinefinder", true), Verbs.rows(this))
                .fit(row, values)
                .orElseThrow(() -> new JdishException(row + " has too few usable channels for this baseline"));
        return Words.parse(Baseline.Criterion.class, "criterion", value).of(fit, values);
    }
}
