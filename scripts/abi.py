"""Compares the C interfaces with their checked-in description, or records it.

The description is that of a probe: a tiny library with a variable for each exported function and public
type, and an enumerator for each constant. It changes only with the headers, and needs no build of the SDK.
"""
import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

COMPILE = ["gcc", "-std=gnu11", "-w", "-g", "-fno-eliminate-unused-debug-types", "-shared", "-nostdlib"]
DESCRIBE = ["abidw", "--no-corpus-path", "--no-comp-dir-path", "--no-elf-needed", "--no-parameter-names",
            "--no-show-locs", "--type-id-style", "hash"]
NUMBER = re.compile(r"^#define (\w+) +\(?-?(?:0x[0-9A-Fa-f]+|\d+)[uU]?\)?\s*(?:$|/)", re.MULTILINE)
ENUMERATION = re.compile(r"\benum\b[^{;()]*\{([^}]*)\}")
# The bits of abidiff's exit status that mean a failure of its own.
ABIDIFF_TROUBLE = 3


def output_of(command: list[str], folder: Path) -> str:
    return subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE, text=True).stdout


def compile_probe(lines: list[str], include: Path, folder: Path) -> None:
    (folder / "probe.c").write_text("\n".join(lines) + "\n")
    output_of([*COMPILE, "-I", str(include), "probe.c", "-o", "probe.so"], folder)


def declared_names(includes: list[str], include: Path, folder: Path) -> tuple[set[str], set[str]]:
    """The types and the enumerators of the headers, as the compiler sees them."""
    compile_probe([*includes, "int anchor;"], include, folder)
    corpus = ElementTree.fromstring(output_of(["abidw", "--load-all-types", "probe.so"], folder))
    types = {element.attrib["name"] for element in corpus.iter("typedef-decl")
             if element.get("filepath", "").startswith(str(include))}
    # abidw drops enumerations that have no name.
    bodies = ENUMERATION.findall(output_of(["gcc", "-E", "-P", "-I", str(include), "probe.c"], folder))
    return types, {name for body in bodies for name in re.findall(r"(?:^|,)\s*(\w+)", body)}


def describe(api: Path, folder: Path) -> str:
    include = api / "include"
    headers = [include / "Lasal32" / "Lasal32.h", *sorted((include / "lasal").glob("*.h"))]
    includes = [f"#include <{header.relative_to(include)}>" for header in headers]
    types, constants = declared_names(includes, include, folder)
    for header in include.rglob("*.h"):
        constants.update(NUMBER.findall(header.read_text()))
    functions = {line.strip() for path in (api / "exports").glob("*.txt")
                 for line in path.read_text().splitlines() if line[:1].isalpha()}

    lines = [*includes, *(f"__typeof__({name})* abi_{name};" for name in sorted(functions | types))]
    # Version numbers are there to change.
    lines += ["enum constants {", *(f"is_{name} = {name}," for name in sorted(constants)
                                    if not re.fullmatch(r"LASAL_\w*VERSION", name)), "} abi_constants;"]
    compile_probe(lines, include, folder)
    return output_of([*DESCRIBE, "probe.so"], folder)


def changed_constants(recorded: Path, current: Path) -> list[str]:
    """abidiff overlooks a change to a value that another enumerator has too."""
    before, now = ({item.attrib["name"]: item.attrib["value"]
                    for item in ElementTree.parse(path).iter("enumerator")
                    if item.attrib["name"].startswith("is_")} for path in (recorded, current))
    return [f"the constant {name.removeprefix('is_')} was {value}, and is {now.get(name, 'gone')}"
            for name, value in before.items() if now.get(name) != value]


def compare(recorded: Path, current: Path) -> bool:
    """Prints what is incompatible, and tells whether nothing is."""
    status = subprocess.run(["abidiff", "--no-added-syms", recorded, current]).returncode
    if status & ABIDIFF_TROUBLE:
        sys.exit(f"abi: abidiff could not compare with {recorded}")
    changes = changed_constants(recorded, current)
    for change in changes:
        print(change)
    return status == 0 and not changes


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("api", type=Path, help="the folder with include/, exports/ and abi.xml")
    parser.add_argument("--update", action="store_true", help="record the interfaces as they are")
    arguments = parser.parse_args()
    recorded = arguments.api / "abi.xml"

    with tempfile.TemporaryDirectory() as folder:
        description = describe(arguments.api.resolve(), Path(folder))
        current = Path(folder) / "abi.xml"
        current.write_text(description)
        compatible = (arguments.update and not recorded.exists()) or compare(recorded, current)

    if arguments.update:
        recorded.write_text(description)
        print(f"abi: recorded in {recorded}")
        return 0
    if not compatible:
        print("abi: the changes above can break programs that are already built. If they cannot, "
              "run ./sdk abi --update", file=sys.stderr)
    elif description != recorded.read_text():
        print("abi: compatible; ./sdk abi --update would guard the additions too")
    else:
        print("abi: unchanged")
    return 0 if compatible else 1


if __name__ == "__main__":
    sys.exit(main())
