"""What the scripts that make data for jdish share."""

import numpy as np
from casacore.measures import measures
from casacore.quanta import quantity

POSITION = [2225045.995589, -5440149.141967, -2481520.118569]
START_S = 56839.92 * 86400
FRAMES = measures()
FRAMES.do_frame(FRAMES.position("itrf", *(quantity(metres, "m") for metres in POSITION)))


def convert(angles, source, target, time_s=START_S):
    """A direction in another frame, by casacore's measures."""
    FRAMES.do_frame(FRAMES.epoch("utc", quantity(time_s, "s")))
    result = FRAMES.measure(FRAMES.direction(source, *(quantity(float(rad), "rad") for rad in angles)), target)
    return np.array([result["m0"]["value"] % (2 * np.pi), result["m1"]["value"]])


def fill(table, **columns):
    """Adds rows. None leaves a cell unfilled."""
    first = table.nrows()
    table.addrows(len(next(iter(columns.values()))))
    for column, cells in columns.items():
        for row, cell in enumerate(cells):
            if cell is not None:
                table.putcell(column, first + row, cell)


def expect(name, rows):
    """Writes what jdish should read: a line for each row, of its columns' names and values."""
    with open(f"{name}.truth", "w", encoding="utf-8") as out:
        for row in rows:
            print(
                *(
                    f"{key}={' '.join(repr(float(x)) for x in value) if isinstance(value, np.ndarray) else value}".replace(
                        "nan", "NaN"
                    )
                    for key, value in row.items()
                ),
                sep="\t",
                file=out,
            )
