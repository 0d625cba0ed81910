# A calibrator's PSS from a parabola on the top of the beam, and then a target's flux density:
#     jdish drift-parabola.jsh [CALIBRATOR.fits [TARGET.fits]]
# With no files the data are simulated.
scans = args.length > 0 ? driftscans(args[0]) : simulate_drift(name='Hydra A', frequency=2280, scans=1)
scans.summary()

cal = scans.fit(method='parabola', top=40, edge=100, order=1)
cal.summary()
cal.plot('drift-parabola.png')
print('PSS of LCP', cal.pss('LCP'))

if (args.length != 1) {
    var target = args.length > 1 ? driftscans(args[1]) : simulate_drift(name='J1427-4206', flux=9, frequency=2280, scans=1, seed=2)
    target.fit(method='parabola').summary(cal)
}
