"""Runs clang-tidy on every source of the project that a build compiles: tidy.py BUILD [FOLDER_OR_FILE...]

Most of its time goes into the system's headers, so sources with the same options are checked as one unit.
A unit can only pass: where it fails, its sources are checked again one by one.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

MOST_SOURCES = 16


@dataclass
class Unit:
    options: list[str]
    sources: list[Path] = field(default_factory=list)
    names: set[str] = field(default_factory=set)


def options_of(command: str) -> list[str]:
    """Without the compiler, and without the "-o OBJECT -c SOURCE" at the end."""
    return shlex.split(command)[1:-4]


def private_names(source: Path) -> set[str]:
    """Roughly what the source declares in unnamed namespaces, and so no other in its unit may declare."""
    text = "".join(re.findall(r"^namespace \{$(.*?)^\}  // namespace$", source.read_text(), re.M | re.S))
    types = re.findall(r"^(?:class|struct|enum class|enum|using) (\w+)\b(?!::| ::| namespace)", text, re.M)
    others = re.findall(r"^(?!using|class|struct|enum)[\w\[][^=({\n]*[ *&](\w+)(?:[({\[;]| =)", text, re.M)
    return {*types, *others} - {"namespace"}


def units_of(build: Path, wanted: list[Path]) -> list[Unit]:
    units: list[Unit] = []
    for command in json.loads((build / "compile_commands.json").read_text()):
        source = Path(command["file"])
        if source.is_relative_to(build) or not any(source.is_relative_to(path) for path in wanted):
            continue
        options, names = options_of(command["command"]), private_names(source)
        unit = next((unit for unit in units if unit.options == options and not unit.names & names
                     and len(unit.sources) < MOST_SOURCES and source.suffix == ".cpp"), None)
        if unit is None:
            units.append(unit := Unit(options))
        unit.sources.append(source)
        unit.names |= names
    return units


def findings(source: Path, options: list[str]) -> str:
    command = ["clang-tidy", "--quiet", "--config-file=.clang-tidy", str(source), "--", *options]
    run = subprocess.run(command, capture_output=True, text=True)
    return "" if run.returncode == 0 else run.stdout or run.stderr or f"clang-tidy failed on {source}"


def joint_findings(sources: list[Path], options: list[str]) -> str:
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as joined:
        joined.writelines(f'#include "{source}"\n' for source in sources)
        joined.flush()
        return findings(Path(joined.name), options)


def count_faulty(sources: list[Path], options: list[str]) -> int:
    """Prints the findings, and tells how many of the sources have some."""
    if len(sources) == 1:
        if text := findings(sources[0], options):
            print(text, flush=True)
        return bool(text)
    if not (text := joint_findings(sources, options)):
        return 0
    blamed = [source for source in sources if re.search(rf"{re.escape(str(source))}:[\d:]+ error", text)]
    blamed = blamed or sources
    print("clang-tidy: checking alone", *(os.path.relpath(source) for source in blamed), flush=True)
    rest = [source for source in sources if source not in blamed]
    return sum(count_faulty(part, options) for part in [*([source] for source in blamed), rest] if part)


def main() -> int:
    units = units_of(Path(sys.argv[1]).resolve(), [Path(path).resolve() for path in sys.argv[2:] or ["."]])
    units.sort(key=lambda unit: -len(unit.sources))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        faulty = sum(pool.map(lambda unit: count_faulty(unit.sources, unit.options), units))
    print(f"clang-tidy: {faulty} of {sum(len(unit.sources) for unit in units)} files have findings")
    return 0 if units and not faulty else 1


if __name__ == "__main__":
    sys.exit(main())
