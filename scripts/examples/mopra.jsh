# Position switching at Mopra, in two IFs at once: jdish mopra.jsh [FILE [REST_GHZ...]]
# Give a rest frequency for each IF. With no file the data are simulated.
s = args.length > 0 ? scantable(args[0]) : simulate(restfreq=[110.201e9, 86.243e9], tau=0.1).average_time(scanav=True)
if (args.length > 1) s.set_restfreqs(Arrays.stream(args).skip(1).map(Double::valueOf).toList(), 'GHz')
s.summary()

q = s.auto_quotient()
q.set_unit('km/s')
q.set_freqframe('LSRK')
q.auto_poly_baseline(order=1, edge=q.nchan() / 10)
q.opacity(0.1)
q.convert_flux()

mean = q.average_time(weight='tintsys').average_pol(weight='tsys')
for (var row : range(mean.nrow())) {
    print('IF', mean.getif(row), 'peaks at', mean.stats('max')[row], mean.get_fluxunit(), 'and', mean.stats('max_abc')[row], 'km/s')
}

plotter.set_mode(stacking='pol', panelling='if')
plotter.plot(mean)
plotter.set_range(-40, 60)
plotter.save('mopra.png')
mean.save('mopra.sdfits', overwrite=True)
