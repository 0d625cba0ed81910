"""Reads lines of: tolerance, a Python expression, and jdish's value. Prints those on which the two differ."""
import glob
import math
import sys
import warnings

import numpy as np

warnings.simplefilter("ignore")
ERROR = object()
NAMES = {"np": np, "glob": glob, "math": math, "h": float.fromhex, "ERROR": ERROR}


def same(theirs, ours, tolerance):
    if isinstance(theirs, (np.ndarray, np.generic)):
        theirs = theirs.tolist()
    if isinstance(theirs, (list, tuple)):
        return (
            isinstance(ours, list)
            and len(theirs) == len(ours)
            and all(same(a, b, tolerance) for a, b in zip(theirs, ours))
        )
    if type(theirs) is not type(ours):
        return False
    if isinstance(theirs, float):
        return repr(theirs) == repr(ours) or (tolerance > 0 and math.isclose(theirs, ours, rel_tol=tolerance))
    return theirs == ours


def show(value):
    return "an error" if value is ERROR else ascii(value)


for line in sys.stdin:
    tolerance, expression, value = line.rstrip("\n").split("\t")
    try:
        theirs = eval(expression, NAMES)
    except (ValueError, TypeError, LookupError, ArithmeticError):
        theirs = ERROR
    ours = eval(value, NAMES)
    if not same(theirs, ours, float(tolerance)):
        print(expression, "is", show(theirs), "but we give", show(ours))
