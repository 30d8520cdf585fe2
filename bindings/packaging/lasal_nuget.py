"""Compiles the assembly and packs it with native builds: lasal_nuget.py DIST linux-x64=BUILD..."""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from lasal_native import ROOT, Files, libraries, notices, under, version, write_zip

SOURCES = ROOT / "bindings/csharp"
OPC = "http://schemas.openxmlformats.org/package/2006"


def vendor_comments() -> dict[str, str]:
    """What the headers say of each function. An H form shares the comment of the function before it."""
    comments: dict[str, str] = {}
    for header in (ROOT / "api/include/Lasal32").glob("*.h"):
        groups = re.findall(r"((?:^///.*\n)+)((?:^[^/\n].*\n)+)", header.read_text(), re.M)
        for comment, declarations in groups:
            text = " ".join(line[3:].strip() for line in comment.splitlines())
            text = text.replace("&", "&amp;").replace("<", "&lt;")
            comments |= dict.fromkeys(re.findall(r"LASAL32_EXPORTS\s+(\w+)\(", declarations), text)
    return comments


def generated_source(build: Path) -> str:
    """SWIG's code with what SWIG cannot do for C#: documentation, and constants beyond an int."""
    source = (build / "bindings/Lasal32.cs").read_text()
    source = re.sub(r"const int (\w+ = 0x[89A-F][0-9A-F]{7};)", r"const uint \1", source)
    for name, text in vendor_comments().items():
        summary = f"  /// <summary>{text}</summary>\n".replace("\\", r"\\")
        source = re.sub(rf"^(?=  public static \w+ {name}\()", summary, source, flags=re.M)
    # Constants have no comments, and not every buffer has a count.
    return "#pragma warning disable 1591, 219\n" + source


def assembly(build: Path) -> Files:
    with tempfile.TemporaryDirectory() as folder:
        generated, attributes = Path(folder, "Lasal32.cs"), Path(folder, "Assembly.cs")
        generated.write_text(generated_source(build))
        attributes.write_text(f'[assembly: System.Reflection.AssemblyVersion("{version()}")]\n')
        subprocess.run(["mcs", "-target:library", "-optimize", "-warnaserror", "-codepage:utf8", "-noconfig",
                        "-r:System", "-r:System.Core", f"-out:{folder}/Lasal.dll", f"-doc:{folder}/Lasal.xml",
                        generated, attributes, *sorted(SOURCES.glob("*.cs"))], check=True)
        return {name: Path(folder, name).read_bytes() for name in ("Lasal.dll", "Lasal.xml")}


def manifests(files: Files) -> Files:
    nuspec = f"""<package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd">
  <metadata>
    <id>Lasal</id>
    <version>{version()}</version>
    <authors>The Lasal32 SDK project</authors>
    <description>Read, write and watch SIGMATEK LASAL controllers. Independent of SIGMATEK.</description>
    <dependencies><group targetFramework=".NETStandard2.0" /></dependencies>
  </metadata>
</package>"""
    relationships = f"""<Relationships xmlns="{OPC}/relationships">
  <Relationship Type="http://schemas.microsoft.com/packaging/2010/07/manifest"
                Target="/Lasal.nuspec" Id="R1" />
</Relationships>"""
    parts = "".join(f'  <Override PartName="/{name}" ContentType="application/octet" />\n'
                    for name in ("Lasal.nuspec", *files))
    content_types = f"""<Types xmlns="{OPC}/content-types">
  <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml" />
{parts}</Types>"""
    texts = {"Lasal.nuspec": nuspec, "_rels/.rels": relationships, "[Content_Types].xml": content_types}
    prologue = '<?xml version="1.0" encoding="utf-8"?>'
    return {name: f"{prologue}\n{text}\n".encode() for name, text in texts.items()}


def pack(dist: Path, builds: dict[str, Path]) -> Path:
    files = under("lib/netstandard2.0", assembly(next(iter(builds.values()))))
    for runtime, build in builds.items():
        files |= under(f"runtimes/{runtime}/native", libraries(build, "csharp"))
        gathered = ROOT / "build/libraries" / build.name
        files |= {str(path.relative_to(gathered)): path.read_bytes()
                  for path in sorted(gathered.glob("notices/**/*")) if path.is_file()}
    for_windows = ["mingw-w64-common", "gcc-mingw-w64-base"] if len(builds) > 1 else []
    files |= under("notices", notices(*for_windows))
    files["build/Lasal.targets"] = (SOURCES / "Lasal.targets").read_bytes()
    package = dist / f"Lasal.{version()}.nupkg"
    write_zip(package, manifests(files) | files)
    return package


if __name__ == "__main__":
    pairs = (argument.split("=", 1) for argument in sys.argv[2:])
    print(pack(Path(sys.argv[1]), {runtime: Path(build) for runtime, build in pairs}))
