# One smoothed spectrum in the format of whichever jdish runs this: jdish src-test-data/make-smoothed.jsh FILE
# Release 0.1.0 made format-2-smoothed.sdfits. Version 3, in format-3.sdfits, adds what the row knows of its noise.
s = simulate(mode='on', nchan=1024, npol=1, scans=1, cycles=1, peak=5, centre=10, fwhm=4)
s.set_unit('km/s')
s.smooth('hanning')
s.poly_baseline(s.create_mask([0, 20], invert=True), 0)
s.save(args[0], 'JDISH')
