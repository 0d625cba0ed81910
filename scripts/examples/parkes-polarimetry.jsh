# Full polarisation of an OH maser at Parkes, with no off scans: jdish parkes-polarimetry.jsh [FILE]
# With no file the data are simulated. The phase below belongs to the receiver and the day: use your own.
s = args.length > 0 ? scantable(args[0])
    : simulate(mode='on', telescope='ATPKSHOH', name='Maser', npol=4, restfreq=1665.4018e6, peak=60, centre=-9, fwhm=1, tsys=25,
               fractions=[0.3, 0.1, -0.6]).average_time(scanav=True)
s.set_restfreqs('OH1665')
s.set_unit('km/s')

# The phase between the two signals is corrected first, and then the feed's angle, which differs from source to source.
s.rotate_xyphase(args.length > 0 ? -2 : 0)
s.parallactify(True, correct=args.length > 0)
s.gain_el()

# Each source in turn is aligned in velocity, averaged, and flattened.
stokes = s.average_time(avmode='source', align=True).convert_pol('stokes')
stokes.auto_poly_baseline(order=3, edge=stokes.nchan() / 8)
for (var row : range(stokes.nrow())) {
    print(stokes.get_sourcename(row), stokes.get_column_text('POLTYPE')[row], stokes.stats('sum', stokes.create_mask([-25, 0], row=row), row=row)[0])
}

plotter.set_mode(stacking='pol', panelling='scan')
plotter.plot(stokes)
plotter.set_selection(pols='I Plinear V')
plotter.set_range(-25, 0)
plotter.save('parkes-polarimetry.png')
