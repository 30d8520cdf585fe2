"""Times a read by name from Python and from C, in turns, against lasal-peer in another process."""
import os
import statistics
import subprocess
import time

from programs import BUILD, peer

import lasal

NAME = "objRL.ServerData"
ROUNDS, READS = 1000, 50


def from_python(plc):
    start = time.perf_counter()
    for _ in range(READS):
        plc[NAME]
    return time.perf_counter() - start


def from_c(process):
    print(READS, file=process.stdin, flush=True)
    return float(process.stdout.readline())


def quartiles(values, unit=""):
    low, median, high = statistics.quantiles(values)
    return f"{median:.2f}{unit} (quartiles {low:.2f} to {high:.2f})"


# On one core nobody waits to be woken: C is at its fastest, which is the harder comparison.
os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
with peer() as running, lasal.connect(running.target) as connection:
    with subprocess.Popen([BUILD / "bin/read_loop", running.target, NAME], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, text=True) as loop:
        pairs = [(from_c(loop), from_python(connection)) for _ in range(ROUNDS)]
    assert loop.returncode == 0

print("C:         ", quartiles([c / READS * 1e6 for c, _ in pairs], " µs"))
print("Python:    ", quartiles([python / READS * 1e6 for _, python in pairs], " µs"))
print("Python / C:", quartiles([python / c for c, python in pairs]))
print(f"Of the fastest rounds: {min(python for _, python in pairs) / min(c for c, _ in pairs):.2f}; "
      f"load average {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores")
