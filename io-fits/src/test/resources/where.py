"""Prints where astropy puts some pixels of a cube, and where ERFA puts the Sun.

usage: where.py pixels FILE   longitude and latitude in degrees, the spectral value in SI, and the value, of three pixels
       where.py velocities FILE...  for each, the first and last channel's km/s, by wcslib's description V if there is one
       where.py units UNIT FILE...  for each pair, how many of that unit BUNIT is
       where.py sun MJD X Y Z the astrometric direction, in degrees, from an ITRF position in metres
"""
import sys
import warnings

import erfa
import numpy as np
from astropy import units as u
from astropy.io import fits
from astropy.wcs import WCS

warnings.simplefilter("ignore")
if sys.argv[1] == "pixels":
    with fits.open(sys.argv[2]) as units:
        wcs, data = WCS(units[0].header).sub(3), units[0].data[0]
        for x, y, channel in (0, 0, 0), (7, 19, 3), (20, 2, 9):
            print(*wcs.wcs_pix2world([[x, y, channel]], 0)[0], data[channel, y, x])
elif sys.argv[1] == "velocities":
    for header in map(fits.getheader, sys.argv[2:]):
        axis = WCS(header, key="V" if "CTYPE3V" in header else " ").sub([3])
        ends = axis.wcs_pix2world([0, header["NAXIS3"] - 1], 0)[0] * axis.wcs.cunit[0]
        print(*ends.to_value("km/s", u.doppler_radio(header["RESTFRQ"] * u.Hz)))
elif sys.argv[1] == "units":
    for unit, name in zip(sys.argv[2::2], sys.argv[3::2]):
        print(u.Unit(fits.getheader(name)["BUNIT"], format="fits").to(unit))
else:
    mjd, *site = map(float, sys.argv[2:])
    tt = erfa.taitt(*erfa.utctai(2400000.5, mjd))
    earth = erfa.epv00(*tt)[1]["p"] + erfa.c2t06a(*tt, 2400000.5, mjd, 0, 0).T @ site / erfa.DAU
    heliocentric, barycentric = erfa.epv00(tt[0], tt[1] - 499 / 86400)
    print(*np.degrees(erfa.c2s(barycentric["p"] - heliocentric["p"] - earth)))
