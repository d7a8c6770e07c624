"""ReLife's renewal function of a Weibull life with scale 1, at time 5. Prints the seconds, warm, and the value."""
import sys
import timeit

from relife.lifetime_models import Weibull
from relife.stochastic_processes import RenewalProcess

STEPS = 10_000


def renewals():
    return RenewalProcess(Weibull(float(sys.argv[1]), 1.0)).renewal_function(5.0, STEPS)[1][-1]


value = renewals()
print(min(timeit.repeat(renewals, number=1, repeat=5)), value)
