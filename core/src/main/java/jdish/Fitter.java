package jdish;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.fit.FitRecord;
import jdish.internal.fit.Problem;
import jdish.internal.fit.Profile;
import jdish.internal.fit.Solver;
import jdish.internal.handle.Call;
import jdish.internal.handle.Display;
import jdish.internal.handle.Inside;
import jdish.internal.handle.Numbers;
import jdish.internal.handle.Windows;
import jdish.options.Option;
import jdish.options.ReducingOptions;
import org.jspecify.annotations.Nullable;

/**
 * Fits lines and polynomials by unweighted least squares, in the present unit of the spectral axis.
 *
 * <p>Errors come from the covariance, scaled by the residual. They assume that channels are independent, so they are
 * too small for data that were smoothed and not binned.
 *
 * @owner fitter
 * @subject Fitting
 */
public final class Fitter {
    private @Nullable FitTarget target;
    private @Nullable Problem problem;
    private @Nullable FitRun last;

    Fitter() {}

    /**
     * Chooses the data to fit.
     *
     * @usage set_scan(thescan, mask=None)
     * @arg thescan a scantable
     * @example f.set_scan(q, q.create_mask([-20, 40]))
     */
    public Fitter setScan(Scantable thescan, Option... options) {
        target = new FitTarget.Rows(
                thescan, Call.of("setScan").accept("mask", options).mask());
        last = null;
        return this;
    }

    public Fitter setScan(Scantable thescan, Mask mask) {
        return setScan(thescan, ReducingOptions.mask(mask));
    }

    /**
     * Chooses plain arrays to fit.
     *
     * @usage set_data(xdat, ydat, mask=None)
     * @arg xdat the abscissae
     * @arg ydat the values
     * @example f.set_data([1, 2, 3, 4], [2.1, 3.9, 6.2, 7.8])
     */
    public Fitter setData(double[] xdat, double[] ydat, Option... options) {
        if (xdat.length != ydat.length) {
            throw new JdishException("there are " + xdat.length + " abscissae for " + ydat.length + " values");
        }
        target = new FitTarget.Plain(
                xdat.clone(),
                ydat.clone(),
                Call.of("setData").accept("mask", options).mask());
        last = null;
        return this;
    }

    public Fitter setData(List<? extends Number> xdat, List<? extends Number> ydat, Option... options) {
        return setData(Numbers.reals(xdat, "xdat"), Numbers.reals(ydat, "ydat"), options);
    }

    public Fitter setData(List<? extends Number> xdat, double[] ydat, Option... options) {
        return setData(Numbers.reals(xdat, "xdat"), ydat, options);
    }

    public Fitter setData(double[] xdat, List<? extends Number> ydat, Option... options) {
        return setData(xdat, Numbers.reals(ydat, "ydat"), options);
    }

    /**
     * Chooses the model, and forgets any first guesses. Kinds may be mixed; their parameters come in this order.
     *
     * <p>A line has peak, centre and FWHM. A sinusoid is amplitude x cos(2 pi (x - x0) / period). A hyperfine line is
     * A (1 - exp(-tau s(v))), where s is its Gaussian components with heights that add up to 1; it has A x tau, centre,
     * FWHM and the total tau, which a fit keeps at 0 or more. A polynomial has the coefficients of 1, x, x^2 and so on.
     *
     * @usage set_function(gauss=0, lorentz=0, sinusoid=0, hyperfine=None, poly=None, lpoly=None)
     * @arg gauss how many Gaussians
     * @arg lorentz how many Lorentzians
     * @arg sinusoid how many sinusoids
     * @arg hyperfine 'NH3(1,1)', 'N2H+' or 'HCN'; or a file whose lines give an offset in km/s and a strength, such
     *     as a pattern file of CLASS
     * @arg poly the order of a polynomial
     * @arg lpoly the same
     * @example f.set_function(gauss=2)
     */
    public Fitter setFunction(Option... options) {
        Call call = Call.of("setFunction").accept("gauss lorentz sinusoid hyperfine poly lpoly", options);
        String hyperfine = call.text("hyperfine")
                .map(name -> Files.isRegularFile(UserFiles.resolve(name)) ? Verbs.absolute(name) : name)
                .orElse("");
        problem = Problem.of(new Problem.Functions(
                call.integer("gauss", 0),
                call.integer("lorentz", 0),
                call.integer("sinusoid", 0),
                hyperfine,
                call.integer("poly", call.integer("lpoly", -1))));
        last = null;
        return this;
    }

    /**
     * Gives first guesses for all the parameters.
     *
     * @usage set_parameters(params, fixed=None)
     * @arg params the guesses, in the order of get_parameters
     * @arg fixed for each of them, 1 or True to hold it there
     * @example f.set_parameters([5, 10, 4], fixed=[0, 1, 0])
     */
    public Fitter setParameters(double[] params, Option... options) {
        double[] fixed = Call.of("setParameters").accept("fixed", options).numbers("fixed");
        int count = problem().start().length;
        if (params.length != count || (fixed.length != 0 && fixed.length != count)) {
            throw new JdishException("the model has " + Words.count(count, "parameter") + ", not "
                    + (params.length != count ? params.length : fixed.length));
        }
        return guess(0, params, fixed);
    }

    public Fitter setParameters(List<? extends Number> params, Option... options) {
        return setParameters(Numbers.reals(params, "params"), options);
    }

    public Fitter setParameters(FitResult params, Option... options) {
        return setParameters(params.params(), options);
    }

    /**
     * Gives first guesses for one Gaussian.
     *
     * @usage set_gauss_parameters(peak, centre, fwhm, peakfixed=False, centrefixed=False, fwhmfixed=False, component=0)
     * @example f.set_gauss_parameters(5, 10, 4, centrefixed=True)
     */
    public Fitter setGaussParameters(double peak, double centre, double fwhm, Option... options) {
        return guess(Profile.GAUSS, new double[] {peak, centre, fwhm}, "peakfixed centrefixed fwhmfixed", options);
    }

    /**
     * Gives first guesses for one Lorentzian.
     *
     * @usage set_lorentz_parameters(peak, centre, fwhm, peakfixed=False, centrefixed=False, fwhmfixed=False,
     *     component=0)
     * @example f.set_function(lorentz=1).set_lorentz_parameters(5, 10, 4)
     */
    public Fitter setLorentzParameters(double peak, double centre, double fwhm, Option... options) {
        return guess(Profile.LORENTZ, new double[] {peak, centre, fwhm}, "peakfixed centrefixed fwhmfixed", options);
    }

    /**
     * Gives first guesses for one sinusoid.
     *
     * @usage set_sinusoid_parameters(ampl, period, x0, amplfixed=False, periodfixed=False, x0fixed=False, component=0)
     * @arg ampl the amplitude, in the flux unit
     * @arg period in the unit of the axis
     * @arg x0 the place of a crest
     * @example f.set_function(sinusoid=1).set_sinusoid_parameters(0.1, 30, 0)
     */
    public Fitter setSinusoidParameters(double ampl, double period, double x0, Option... options) {
        return guess(Profile.SINUSOID, new double[] {ampl, period, x0}, "amplfixed periodfixed x0fixed", options);
    }

    private Fitter guess(Profile kind, double[] values, String switches, Option... options) {
        Call call = Call.of("guess").accept(switches + " component", options);
        List<Profile> profiles = problem().functions().profiles();
        int component = call.integer("component", Math.max(0, profiles.indexOf(kind)));
        if (component < 0 || component >= profiles.size() || profiles.get(component) != kind) {
            throw new JdishException(
                    "the model has no " + kind.kind() + " as component " + component + "; see set_function");
        }
        return guess(
                3 * component,
                values,
                Arrays.stream(switches.split(" "))
                        .mapToDouble(name -> call.flag(name, false) ? 1 : 0)
                        .toArray());
    }

    private Fitter guess(int offset, double[] values, double[] fixed) {
        BitSet held = new BitSet();
        IntStream.range(0, fixed.length).filter(i -> fixed[i] != 0).forEach(held::set);
        problem = problem().with(offset, values, held);
        return this;
    }

    /**
     * Ties parameters together: the sum of the factors times the parameters must equal y.
     *
     * @usage add_constraint(xpar, y)
     * @arg xpar a factor for each parameter
     * @arg y the sum
     * @example f.set_function(gauss=2).add_constraint([0, 0, 1, 0, 0, -1], 0)
     */
    public Fitter addConstraint(List<? extends Number> xpar, double y) {
        if (xpar.size() != problem().start().length) {
            throw new JdishException(
                    "the model has " + Words.count(problem().start().length, "parameter") + ", not " + xpar.size());
        }
        problem = problem().with(new Solver.Constraint(Numbers.reals(xpar, "xpar"), y));
        return this;
    }

    /**
     * Fits one row. First guesses that were not given are made from the data. A fit that fails is an error.
     *
     * @usage fit([row=0], estimate=False)
     * @arg estimate make first guesses afresh, for all but the fixed parameters
     * @example f.fit()
     */
    public Fitter fit(int row, Option... options) {
        last = null;
        FitRun run = FitRun.of(target(), problem("fit", options), row);
        last = run;
        Messages.note(run.record().toString());
        run.record().doubts().forEach(Messages::warn);
        return this;
    }

    public Fitter fit(Option... options) {
        return fit(0, options);
    }

    /**
     * Fits every selected row, each as fit would, and gives a table. The fitter's last fit stays as it was.
     *
     * <p>After the rows' labels come the parameters and areas with their errors, as peak and peak_error, or as peak_0
     * and peak_1 for two lines; then the rms residual. A fit that fails gives NaN and a warning.
     *
     * @usage fit_rows([window], estimate=False)
     * @arg window fit only within [from, to] in the present unit, which is taken on each row's own axis
     * @arg estimate make first guesses afresh for each row, for all but the fixed parameters
     * @example f.fit_rows([-20, 40])
     */
    public ResultTable fitRows(List<? extends Number> window, Option... options) {
        return FitRows.of(target(), problem("fitRows", options), Optional.of(Windows.of(window)));
    }

    public ResultTable fitRows(Option... options) {
        return FitRows.of(target(), problem("fitRows", options), Optional.empty());
    }

    /**
     * The fitted parameters. They print as a table, and [i] gives value i. As in ASAP, there are also
     * ['params'], ['errors'], ['fixed'] and ['formatted'].
     *
     * @usage get_parameters([component], errors=False)
     * @arg errors has no effect: errors are always there
     * @example f.get_parameters()[1]
     */
    public FitResult getParameters(Option... options) {
        Call.of("getParameters").accept("errors", options);
        return new FitResult(last().record());
    }

    public FitResult getParameters(int component, Option... options) {
        return new FitResult(new FitRecord(
                List.of(last().part(component)),
                Inside.of(getParameters(options)).context()));
    }

    /**
     * The standard errors of the parameters. They allow for smoothing, regridding and the same baselines as measure's.
     *
     * @usage get_errors([component])
     * @example f.get_errors()
     */
    public double[] getErrors() {
        return getParameters().errors();
    }

    public double[] getErrors(int component) {
        return getParameters(component).errors();
    }

    /**
     * The area under one line or all: 1.064467 x peak x FWHM for a Gaussian, and pi/2 x peak x FWHM for a Lorentzian.
     *
     * @usage get_area([component])
     * @example f.get_area()
     */
    public double getArea() {
        return last().record().parts().stream()
                .flatMap(part -> part.area().stream())
                .mapToDouble(FitRecord.Value::value)
                .reduce(Double::sum)
                .orElseThrow(() -> new JdishException("only Gaussians and Lorentzians have areas"));
    }

    public double getArea(int component) {
        return last().part(component)
                .area()
                .orElseThrow(() -> new JdishException("only Gaussians and Lorentzians have areas"))
                .value();
    }

    /**
     * The plain sum of the squared residuals.
     *
     * @usage get_chi2()
     * @example f.get_chi2()
     */
    public double getChi2() {
        return last().record().context().chiSquare();
    }

    /**
     * The fitted model at every channel.
     *
     * @usage get_fit()
     * @example f.get_fit()
     */
    public double[] getFit() {
        return last().model();
    }

    /**
     * The data less the model, with NaN in flagged channels.
     *
     * @usage get_residual()
     * @example f.get_residual()
     */
    public double[] getResidual() {
        return last().residual();
    }

    /**
     * The first guesses that the last fit started from.
     *
     * @usage get_estimate()
     * @example f.get_estimate()
     */
    public double[] getEstimate() {
        return last().estimate();
    }

    /**
     * A copy of the scantable, as it was fitted, with the model taken from the fitted row.
     *
     * @usage commit()
     * @example rest = f.commit()
     */
    public Scantable commit() {
        return last().commit();
    }

    /**
     * Fits every selected row, and takes the model from it. If any fit fails, nothing changes.
     *
     * @usage auto_fit(insitu=rc, plot=False)
     * @example flat = f.set_scan(q, free).set_function(poly=2).auto_fit(insitu=False)
     */
    public Scantable autoFit(Option... options) {
        return FitRun.subtractFromAll(target(), problem(), Call.of("autoFit").accept("insitu plot", options));
    }

    /**
     * Keeps the fit in the fitted row, for get_fit and save; or writes it to a text file.
     *
     * @usage store_fit(filename=None, overwrite=False)
     * @arg filename the text file
     * @example f.store_fit('orion.fit')
     */
    public Fitter storeFit(Option... options) {
        Call call = Call.of("storeFit").accept("filename overwrite", options);
        if (call.has("filename")) {
            Listing.show(last().record().toString(), call);
        } else {
            last().store();
        }
        return this;
    }

    /**
     * Plots the data and the fit.
     *
     * @usage plot(residual=False, components=None, plotparms=False, filename=None)
     * @arg residual draw the residual too
     * @arg components the components to draw, where -1 is their sum; by default the sum alone
     * @arg plotparms write the parameters on the plot
     * @arg filename save the plot to this file
     * @example f.plot(residual=True, plotparms=True, filename='fit.png')
     */
    public Fitter plot(Option... options) {
        Call call = Call.of("plot").accept("residual components plotparms filename", options);
        Display.get()
                .show(
                        last().sketch(
                                        call.has("components") ? call.integers("components") : List.of(-1),
                                        call.flag("residual", false),
                                        call.flag("plotparms", false)),
                        call.text("filename"));
        return this;
    }

    private FitTarget target() {
        return Optional.ofNullable(target)
                .orElseThrow(() -> new JdishException("the fitter has no data; use set_scan or set_data"));
    }

    private Problem problem() {
        return Optional.ofNullable(problem)
                .orElseThrow(() ->
                        new JdishException("the fitter has no model; use set_function, as in set_function(gauss=1)"));
    }

    private Problem problem(String command, Option... options) {
        return Call.of(command).accept("estimate", options).flag("estimate", false)
                ? problem().unguessed()
                : problem();
    }

    private FitRun last() {
        return Optional.ofNullable(last).orElseThrow(() -> new JdishException("there is no fit; use fit() first"));
    }

    @Override
    public String toString() {
        return last == null ? "fitter with no fit yet" : last.record().toString();
    }
}
