# From an on-the-fly map of a galaxy to its cube and moment maps, on simulated data: jdish galaxy.jsh
raw = simulate_map('galaxy', noise=0.05)
print(raw.sampling())
plotter.plot_pointing(raw)
plotter.save('galaxy-pattern.png')

ta = raw.sdcal(calmode='ps')
ta.flag(spw='0:0~3;96~99')

# Jy/K holds only for the kernel and cell that it was measured with, so a quasar of 85 Jy is gridded in the same way.
cell = ta.theoretical_beam() / 9
quasar = sdimaging(simulate_map('point', nchan=1, seed=2).sdcal(calmode='otfraster'), gridfunction='SF', convsupport=6, cell=cell)
factor = quasar.fit_gaussian().jyperk(85)
print('The quasar gives', factor)
ta.scale_by([factor.value()], unit='Jy')

cube = sdimaging(ta, nchan=80, start='1380km/s', width='5km/s', outframe='LSRK', gridfunction='SF', convsupport=6, cell=cell)
line = cube.contsub(order=1, chans='0~7;71~79')
line.save('galaxy.fits', overwrite=True)
print(line)

plotter.channel_maps(line, chans='1440~1715km/s', step=5)
plotter.save('galaxy-channels.png')
plotter.plot(line.moment(0, chans='8~70'))
plotter.save('galaxy-moment0.png')
field = line.moment(1, includepix=[5 * line.stats(chans='0~7').stddev(), 1e9])
plotter.plot(field)
plotter.save('galaxy-moment1.png')
print('The systemic velocity is', line.moment(1, chans='8~70').stats(circle=[45, 45, 3]).mean(), 'km/s')
