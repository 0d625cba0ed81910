# A calibrator's PSS from Gaussians through its north, on and south scans, and then a maser's spectrum in janskys:
#     jdish drift-gaussian.jsh [CALIBRATOR.fits [MASER.fits...]]
# The maser's files are a switched pair, or the six of a five-point set. With no files the calibrator is simulated.
scans = args.length > 0 ? driftscans(args[0]) : simulate_drift(name='Virgo A', frequency=6668.518, offset=[-0.015, 0.01])
for (var pol : ['LCP', 'RCP']) print(pol, 'has', scans.counts_per_kelvin(pol))

cal = scans.fit(method='gaussian', order=1, sourcesize=True)
cal.summary()
cal.plot('drift-gaussian.png')
print('PSS of LCP', cal.pss('LCP'))

if (args.length > 1) {
    var raw = scantable(Arrays.asList(args).subList(1, args.length))
    var maser = raw.getfs()
    maser.set_unit('km/s')
    maser.auto_poly_baseline(order=2)
    if (args.length == 7) maser.scale(raw.pointing_correction())
    var total = maser.convert_flux(pss=cal).average_time().average_pol()
    print('The maser peaks at', total.stats('max')[0], 'Jy and', total.stats('max_abc')[0], 'km/s')
    plotter.plot(total)
    plotter.save('maser.png')
}
