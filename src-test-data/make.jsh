# Makes the files in this folder: scripts/jdish src-test-data/make.jsh src-test-data
# format-N.sdfits stands for what users saved with version N of our format. Add one for a new version, and never remake an old one.
cd(args[0])

raw = simulate(name='Simulé', nchan=128, scans=1, cycles=2, peak=5, centre=10, fwhm=4)
raw.save('position-switched.sdfits', 'SDFITS')

q = raw.auto_quotient().average_time()
q.flag(q.create_mask([0, 3]))
q.set_unit('km/s')
fitter().set_scan(q).set_function(gauss=1).fit().store_fit()
q.save('format-1.sdfits', 'JDISH')

# Version 2 adds Tsys spectra, which a MeasurementSet gives. Its history would name this folder.
raw.save('raw.ms', 'MS2')
withTsys = scantable('raw.ms')
withTsys.drop_history()
withTsys.save('format-2.sdfits', 'JDISH')
!rm -r raw.ms
