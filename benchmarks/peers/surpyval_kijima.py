"""SurPyval's failures by time 5 for a Weibull (2, 1) life and a degree of 0.5. Prints the seconds, warm, and the value."""
import sys
import timeit

from surpyval.recurrent import GeneralizedRenewal

UNITS = 1000  # its default, which gives about 1 %
MODEL = GeneralizedRenewal.fit_from_parameters([1, 2], 0.5, kijima=sys.argv[1])


def failures():
    return MODEL.mcf([5.0], items=UNITS, seed=1)[0]


value = failures()
print(min(timeit.repeat(failures, number=1, repeat=3)), value)
