# Makes the manual's figures from simulated data: scripts/jdish docs/figures.jsh docs
cd(args[0])

q = simulate(name='Simulated source', peak=1.5).auto_quotient().reshape(30, 1023)
wing = simulate(peak=0.7, noise=0).auto_quotient().smooth('gaussian', 30).reshape(0, 993)
mean = (q + wing.get_spectrum(0)).average_time().average_pol()
mean.set_unit('km/s')
fitter().set_scan(mean, mean.create_mask([-25, 50])).set_function(gauss=2).fit()
    .plot(components=[-1, 0, 1], plotparms=True, filename='fit.png')

maser = simulate(name='Simulated maser', mode='on', npol=4, scans=1, restfreq=1667.359e6, tsys=25, peak=4, fwhm=20, fractions=[0.3, -0.2, 0.6])
maser = maser.average_time().convert_pol('stokes').auto_poly_baseline()
maser.set_unit('km/s')
plotter.plot(maser)
plotter.set_range(-80, 380, -3, 12)
plotter.plot_lines(linecatalog(), doppler=10)
plotter.save('stokes.png', dpi=110)

plotter.waterfall(simulate(name='Simulated source', scans=4, cycles=8, npol=1, nchan=256, peak=3))
plotter.save('waterfall.png', dpi=110)
