"""Takes a controller away from a subscriber and gives it back. As a program, it reports the times."""
import argparse
import contextlib
import signal
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

from plant import Host, Plant, Unavailable

PROFILES = "full", "stock"
LOST, GONE = "ERROR_SIGMA32_CONN_RESET", "ERROR_SIGMA32_INVALID_ADDRESS"
NAMES = "Left.Count", "Right.Count", "Spare.Count", "Note.Data"


def export(*counters):
    objects = "".join(f'<Object Name="{name}" Datatype="Counter"/>' for name in counters)
    classes = "".join(f'<Class Name="{name}"><Servers><Server Name="{server}" Datatype="{kind}" '
                      'WriteProtected="false"/></Servers></Class>'
                      for name, server, kind in (("Counter", "Count", "DINT"), ("String", "Data", "STRING")))
    return (f'<File Version="1.1"><Types/><Classes>{classes}</Classes>'
            f'<Objects>{objects}<Object Name="Note" Datatype="String"/></Objects></File>').encode()


def value_of(name, step):
    """Step 0 is the initial value. No later one belongs to two names, so a wrong address shows."""
    if name == "Note.Data":
        return f"step {step}" if step else ""
    return 10 * step + NAMES.index(name) if step else 0


def typed(name):
    return name + ":STRING" if name == "Note.Data" else name


class Scene:
    """A subscriber, and a model of what it may see."""

    def __init__(self, plant):
        self.plant, self.names, self.steps = plant, list(NAMES), []
        plant.save_project(export("Left", "Right", "Spare"))
        plant.start_peer()
        self.write()
        self.watch = plant.watch(*map(typed, NAMES))
        self.await_values()

    def write(self):
        self.steps.append(len(self.steps) + 1)
        values = (f"{typed(name)}={value_of(name, self.steps[-1])}" for name in self.names)
        self.plant.on_controller("write", *values)

    def start_afresh(self):
        self.steps.append(0)

    def await_values(self):
        return self.watch.wait_for(
            {name: value_of(name, self.steps[-1]) if name in self.names else GONE for name in NAMES})

    def await_loss(self):
        return self.watch.wait_for(dict.fromkeys(NAMES, LOST))

    def finish(self):
        """The subscription is live, and each name has shown only its own values, in their order."""
        self.write()
        self.await_values()
        for name in NAMES:
            truth = [value_of(name, step) for step in self.steps]
            for seen in (value for other, value in self.watch.history if other == name):
                assert seen != GONE or name not in self.names, f"{name} was reported as gone"
                if not str(seen).startswith("ERROR_"):
                    assert seen in truth, f"{name} showed {seen!r}"
                    truth = truth[truth.index(seen):]
        assert self.plant.peer.stop() == 0, "violations"


# Each cause begins the outage, yields while it lasts, and ends it.

@contextlib.contextmanager
def blackout(scene, **more):
    """Every IP packet is dropped, as behind a router."""
    scene.plant.drop(ip="", **more)
    yield scene.write
    scene.plant.drop()


def far_cable(scene):
    """ARP is dropped too, as when a cable behind the switch is pulled."""
    return blackout(scene, arp="")


def far_cable_tuned(scene):
    """The same, and both systems repeat ARP four times a second, not once."""
    for host in scene.plant.hmi, scene.plant.controller:
        host.tune("neigh/cable/retrans_time_ms", "250")
    return far_cable(scene)


@contextlib.contextmanager
def link_down(scene):
    """The subscriber's own interface loses its carrier."""
    scene.plant.controller.ip("link set cable down")
    yield scene.write
    scene.plant.controller.ip("link set cable up")


@contextlib.contextmanager
def silent_peer(scene):
    """Its system still accepts connections and acknowledges bytes."""
    scene.plant.peer.process.send_signal(signal.SIGSTOP)
    yield None
    scene.plant.peer.process.send_signal(signal.SIGCONT)


@contextlib.contextmanager
def restart(scene):
    scene.plant.kill_peer()
    yield scene.start_afresh
    scene.plant.start_peer()


@contextlib.contextmanager
def power_cycle(scene):
    """A restart of which no packet tells."""
    scene.plant.drop(ip="")
    with restart(scene) as meanwhile:
        yield meanwhile
    scene.plant.drop()


@contextlib.contextmanager
def new_project(scene):
    """One name vanishes, and two swap their addresses. The stock profile takes no commands, so it boots."""
    plant = scene.plant
    plant.save_project(export("Right", "Left"))
    scene.names.remove("Spare.Count")
    if plant.profile == "stock":
        with restart(scene) as meanwhile:
            yield meanwhile
    else:
        plant.on_controller("reset", "--yes")
        yield scene.start_afresh
        plant.on_controller("exec", "--yes", "LSLLOAD & RUN")


CAUSES = blackout, far_cable, far_cable_tuned, link_down, silent_peer, restart, power_cycle, new_project


def outage(plant, cause, seconds=0):
    """The seconds from its beginning to the announcement, and from its end to the current values."""
    scene = Scene(plant)
    began = time.monotonic()
    with cause(scene) as meanwhile:
        announced = scene.await_loss()
        if meanwhile:
            meanwhile()
        time.sleep(max(0, began + seconds - time.monotonic()))
    ended = time.monotonic()
    recovered = scene.await_values()
    scene.finish()
    return announced - began, max(0, recovered - ended)


def in_plants(work, profiles=PROFILES):
    """The results of `work(plant)`, run side by side in a plant for each of the profiles."""
    def run(profile):
        with contextlib.ExitStack() as stack:
            return work(Plant(stack, profile))

    with ThreadPoolExecutor(len(profiles)) as pool:
        return list(pool.map(run, profiles))


def report(cause, lengths):
    """Outages of different lengths meet the retries at different moments."""
    def measure(index):
        # Staggered, so that they do not compete for the processor.
        time.sleep(index * 0.4)
        return in_plants(lambda plant: outage(plant, cause, lengths[index]), [PROFILES[index % 2]])[0]

    with ThreadPoolExecutor(len(lengths)) as pool:
        times = list(zip(*pool.map(measure, range(len(lengths)))))
    columns = "".join(f"{statistics.median(column):15.2f} {max(column):4.2f}" for column in times)
    print(f"{cause.__name__:16}{lengths[0]:7.1f} to {lengths[-1]:4.1f}{columns}", flush=True)


def main():
    parser = argparse.ArgumentParser(prog="./sdk outages", description=__doc__)
    parser.add_argument("--cause", choices=[cause.__name__ for cause in CAUSES], help="only this one")
    parser.add_argument("--runs", type=int, choices=range(2, 51), default=12, metavar="N",
                        help="outages for each line, on both profiles in turn; 12 by default")
    arguments = parser.parse_args()
    Host.log = subprocess.DEVNULL
    print(f"{'cause':16}{'outage, s':>15}{'announced after, s':>20}{'recovered after, s':>20}")
    print(f"{'':31}" + f"{'median most':>20}" * 2)
    for cause in CAUSES:
        for shortest, longest in (1.1, 4), (10, 30):
            step = (longest - shortest) / (arguments.runs - 1)
            if arguments.cause in (None, cause.__name__):
                report(cause, [shortest + step * run for run in range(arguments.runs)])


if __name__ == "__main__":
    try:
        main()
    except Unavailable as reason:
        sys.exit(f"outages: {reason}")
