"""Writes drift scans of Virgo A in HartRAO's layout of 2004, with known peaks: drift2004.py OUT.fits"""
import sys

import numpy as np
from astropy.io import fits

RA, DEC, HPBW, SCANDIST = 187.705916666667, 12.3911111111111, 0.116, 0.64
TCAL, COUNTS_PER_K, PEAK_K, NORTH_DEG = (14.2, 21.0), (12139.8, 10631.1), (3.3, 3.4), 0.01
random = np.random.default_rng(1)


def table(ra, dec, kelvin):
    columns = {"MJD": 53146.78 + np.arange(len(ra)) * 0.1 / 86400}
    for k in (0, 1):
        columns[f"Count{k + 1}"] = COUNTS_PER_K[k] * (70 + kelvin(k) + random.normal(0, 0.02, len(ra)))
    columns.update(Elevation=50 + 0 * ra, RA_J2000=ra, Dec_J2000=dec + 0 * ra, Uiser_Long=ra)
    unit = fits.BinTableHDU.from_columns([fits.Column(name, "1D", array=cells) for name, cells in columns.items()])
    unit.header.update(EXTNAME="Drift", FRONTEND="04.5S", CENTFREQ=6668.518, TCAL1=TCAL[0], TCAL2=TCAL[1])
    return unit


def scan(north):
    ra = RA + np.linspace(-SCANDIST / 2, SCANDIST / 2, 1540)
    x = (ra - RA) * np.cos(np.radians(DEC))
    beam = np.exp(-4 * np.log(2) * ((x + 0.015) ** 2 + (north - NORTH_DEG) ** 2) / HPBW**2)
    return table(ra, DEC + north, lambda k: PEAK_K[k] * beam + 0.3 * x)


primary = fits.PrimaryHDU()
primary.header.update(OBJECT="VIRGO A", LONGITUD=RA, LATITUDE=DEC, EQUINOX="2000.0", SCANDIST=SCANDIST,
                      TELESCOP="HartRAO 26m Antenna")
feed = fits.BinTableHDU.from_columns([fits.Column("PSS_Source", "8A", array=["B0915-11"])])
feed.header.update(EXTNAME="04.5S", HPBW=HPBW, FNBW=0.27)
diode = table(np.full(100, RA - SCANDIST / 2), DEC, lambda k: TCAL[k] * (abs(np.arange(100) - 49.5) < 25))
diode.header.update(HZPERK1=COUNTS_PER_K[0], HZPERK2=0.9 * COUNTS_PER_K[1])
# South comes first here, so that the order in the file cannot stand in for the declinations.
fits.HDUList([primary, feed, diode, scan(-HPBW / 2), scan(0), scan(HPBW / 2)]).writeto(sys.argv[1])
