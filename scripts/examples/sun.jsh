# A map of the Sun, rescaled to the quiet Sun's temperature, on simulated data: jdish sun.jsh
raw = simulate_map('sun', noise=0.5)
ta = raw.sdcal(calmode='ps').scale_by([0.862], divide=True)    # the antenna's efficiency

sun = sdimaging(ta, nchan=1, cell='6arcsec', imsize=400, gridfunction='SF', convsupport=6, ephemsrcname='sun')
quiet = sun.stats(circle=[200, 200, 40]).mean()
rescaled = sun * (7300 / quiet)                                # at 3 mm (White et al. 2017)
print('The quiet Sun read', quiet, 'K, and the brightest point is now', rescaled.stats().max(), 'K')

rescaled.save('sun.fits', overwrite=True)
plotter.plot(rescaled)
plotter.save('sun.png')
