#!/usr/bin/python3
"""Times sdimaging beside a SciPy gridder, on 200,000 spectra of 1,024 channels, 100 x 100 pixels and SF 6.

usage: benchmarks/gridding.py [RUNS]      (needs NumPy, SciPy and astropy, and 1 GB in the temporary folder)

Each side is timed from positions and spectra to the finished cube. SciPy starts with the spectra in memory, and sums in
single precision. jdish starts with the file open, reads the spectra within its time, and sums in double precision.
"""
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
from astropy.io import fits
from scipy import sparse

LINES, PER_LINE, CHANNELS, SIZE, SUPPORT = 400, 500, 1024, 100, 6
RA_DEG, DEC_DEG, CELL_DEG = 185.0, 15.0, 6 / 3600
CORES = len(os.sched_getaffinity(0))
LAUNCHER = Path(__file__).resolve().parent.parent / "scripts" / "jdish"
SCRIPT = f"""
s = scantable(args[0], frame='TOPO')
start = System.nanoTime()
cube = sdimaging(s, imsize={SIZE}, cell=6, phasecenter='{RA_DEG}deg {DEC_DEG}deg', gridfunction='SF', convsupport={SUPPORT})
print((System.nanoTime() - start) / 1e9)
cube.save(args[1], overwrite=True)
"""


def observe(path):
    """Writes a jittering raster as SDFITS, and returns its positions in degrees and its spectra."""
    random, count = np.random.default_rng(1), LINES * PER_LINE
    north, east = np.meshgrid(np.linspace(-49, 48, LINES), np.linspace(-48, 49, PER_LINE), indexing="ij")
    dec = DEC_DEG + (north.ravel() + random.normal(0, 0.1, count)) * CELL_DEG
    ra = RA_DEG + (east.ravel() + random.normal(0, 0.1, count)) * CELL_DEG / np.cos(np.radians(dec))
    spectra = random.standard_normal((count, CHANNELS), np.float32)
    table = fits.BinTableHDU.from_columns([
        fits.Column("SCAN", "J", array=np.arange(count) // PER_LINE),
        fits.Column("TIME", "D", array=np.arange(count) * 0.1),
        fits.Column("CRVAL2", "D", array=ra),
        fits.Column("CRVAL3", "D", array=dec),
        fits.Column("DATA", f"{CHANNELS}E", "K", array=spectra)], name="SINGLE DISH")
    table.header.update({"TELESCOP": "ALMA", "OBJECT": "Noise", "DATE-OBS": "2020-01-01", "EXPOSURE": 0.1, "TSYS": 100.0,
                         "CTYPE1": "FREQ", "CRPIX1": 1.0, "CRVAL1": 115e9, "CDELT1": 1e5, "CTYPE2": "RA", "CTYPE3": "DEC"})
    table.writeto(path)
    return ra, dec, spectra


def spheroidal(u):
    inner = u < 0.75
    z = u * u - np.where(inner, 0.5625, 1)
    near = np.polyval([0.2312756, -0.5335581, 0.6278660, -0.3644705, 0.08203343], z) / np.polyval([0.2078043, 0.8212018, 1], z)
    far = np.polyval([0.06412774, -0.1201436, 0.1021332, -0.03697768, 0.004028559], z) / np.polyval([0.2918724, 0.9599102, 1], z)
    return np.where(u < 1, (1 - u * u) * np.where(inner, near, far), 0)


def grid(ra, dec, spectra):
    """Each thread takes a band of the map, as a sparse matrix with a column for each sample, times the spectra.

    A column's pixels stay in the cache from one sample to the next. This measured faster than a row for each pixel.
    """
    a, d, d0 = np.radians(ra - RA_DEG), np.radians(dec), np.radians(DEC_DEG)
    x = SIZE // 2 - np.cos(d) * np.sin(a) / np.radians(CELL_DEG)
    y = SIZE // 2 + (np.sin(d) * np.cos(d0) - np.cos(d) * np.sin(d0) * np.cos(a)) / np.radians(CELL_DEG)
    steps = 1 << 14
    table = np.float32(spheroidal(np.sqrt((np.arange(3 * steps) + 0.5) / steps)))
    offsets = np.arange(-SUPPORT, SUPPORT + 1, dtype=np.int32)

    def band(rows):
        def side(place):
            pixels = np.int32(np.rint(place))[:, None] + offsets
            squares = np.float32((pixels - place[:, None]) ** 2 * (steps / SUPPORT**2))
            return pixels, np.where((pixels >= 0) & (pixels < SIZE), squares, np.float32(steps))

        (across, dx2), (up, dy2) = side(x[rows]), side(y[rows])
        squares = (dy2[:, :, None] + dx2[:, None, :]).reshape(len(dx2), -1)
        near = squares < steps
        pixels = (up[:, :, None] * SIZE + across[:, None, :]).reshape(near.shape)[near]
        starts = np.int32(np.concatenate([[0], np.cumsum(near.sum(axis=1))]))
        shares = table[np.int32(squares[near])]
        matrix = sparse.csc_matrix((shares, pixels, starts), shape=(SIZE * SIZE, len(dx2)))
        return matrix @ spectra[rows], np.bincount(pixels, shares, SIZE * SIZE)

    edges = np.linspace(0, len(x), 4 * CORES + 1, dtype=int)
    with ThreadPoolExecutor(CORES) as pool:
        sums, weights = map(sum, zip(*pool.map(band, map(slice, edges[:-1], edges[1:]))))
    return (sums / np.float32(weights)[:, None]).T.reshape(CHANNELS, SIZE, SIZE)


def main(runs):
    with tempfile.TemporaryDirectory() as folder:
        data, cube, script = (Path(folder) / name for name in ("map.sdfits", "cube.fits", "grid.jsh"))
        observation, times = observe(data), []
        script.write_text(SCRIPT)
        for _ in range(runs):
            ours = float(subprocess.run([LAUNCHER, "--norc", script, data, cube], check=True, stdout=subprocess.PIPE).stdout)
            start = time.perf_counter()
            theirs = grid(*observation)
            times.append((ours, time.perf_counter() - start))
            print("jdish {:.2f} s, SciPy {:.2f} s".format(*times[-1]))
        difference = np.nanmax(np.abs(fits.getdata(cube) - theirs)) / np.nanmax(theirs)
        print(f"median ratio {np.median([a / b for a, b in times]):.2f}; the cubes differ by {difference:.1e} of the peak")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 3)
