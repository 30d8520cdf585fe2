"""Reads, writes, watches and moves a file. Usage: main_job.py [TARGET], which runs the demo machine."""
import itertools
import sys
import tempfile
from pathlib import Path

import lasal

with lasal.connect(sys.argv[1] if len(sys.argv) > 1 else "LOOP:") as plc:
    plc["objRL.ServerData"] = 41
    print(plc.read(["objRL.ServerData", "StringTest.Data"]))

    for change in itertools.islice(plc.watch("Conveyor.Position", timeout=10), 3):
        print(change.name, "->", change.value)

    with tempfile.TemporaryDirectory() as folder:
        recipe = Path(folder, "recipe.dat")
        recipe.write_bytes(bytes(range(256)) * 1000)
        plc.files.upload(recipe, r"C:\recipe.dat", progress=print)
        print("fetched back identical:", plc.files.read(r"C:\recipe.dat") == recipe.read_bytes())
