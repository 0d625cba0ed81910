# Reduces a simulated observation of a line that is 5 K high and 4 km/s wide, at 10 km/s.
raw = simulate(peak=5, centre=10, fwhm=4)
raw.summary()

spectrum = raw.auto_quotient().average_time(weight='tintsys').average_pol()
spectrum.set_unit('km/s')
spectrum.poly_baseline(spectrum.create_mask([-70, -5], [25, 90]), order=1)

f = fitter()
f.set_scan(spectrum, spectrum.create_mask([-20, 40]))
f.set_function(gauss=1)
f.fit()
print()
print(f.get_parameters())

f.plot(residual=True, plotparms=True, filename='demo.png')
print()
print('The plot is in', Path.of(pwd(), 'demo.png'))
