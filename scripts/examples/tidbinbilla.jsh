# Position switching at Tidbinbilla, whose files lack elevations: jdish tidbinbilla.jsh [FILE [REST_MHZ]]
# With no file the data are simulated.
s = args.length > 0 ? scantable(args[0])
    : simulate(telescope='DSS-43', name='Core', restfreq=23694.4955e6, peak=2, tsys=40, tau=0.075, scans=4).average_time(scanav=True)
if (args.length > 1) s.set_restfreqs(Double.valueOf(args[1]), 'MHz')

q = s.auto_quotient(mode='time')
q.recalc_azel()
q.opacity(0.075)
if (q.get_antennaname() == 'DSS-43') q.gain_el()

# The telescope does not follow the line in frequency, so the scans are aligned as they are averaged.
mean = q.average_time(weight='tintsys', align=True).average_pol(weight='tsys')
mean.set_unit('km/s')
mean.auto_poly_baseline(order=1, edge=mean.nchan() / 10)

f = fitter().set_scan(mean, mean.create_mask([-20, 40])).set_function(gauss=1).fit()
print(f.get_parameters())
print(mean.measure([0, 20]))
f.plot(residual=True, filename='tidbinbilla.png')
