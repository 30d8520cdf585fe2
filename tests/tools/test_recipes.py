"""write --from."""
import pytest
from tool import BAD_FILE, NOT_FOUND, REFUSED, error, output, parsed

NAMES = ["Filler.Volume", "Belt.SetSpeed", "Filler.Enable", "Message.Data"]
WANTED = [1.5, 12500, False, "Süß; 1,5 l"]
GERMAN = 'Filler.Volume;1,5\nBelt.SetSpeed;12500\nFiller.Enable;FALSCH\nMessage.Data;"Süß; 1,5 l"\n'
ENGLISH = 'Filler.Volume,1.5\nBelt.SetSpeed,12500\nFiller.Enable,FALSE\nMessage.Data,"Süß; 1,5 l"\n'
FORMS = {
    "plain": ENGLISH.encode(),
    "mark and CR LF": ("Name,Value\n" + ENGLISH).replace("\n", "\r\n").encode("utf-8-sig"),
    "old Mac": ENGLISH.replace("\n", "\r").encode(),
    "Windows-1252": GERMAN.encode("cp1252"),
    "title and empty rows": ("Cola, 1,5 l;\n;\nVariable;Wert\n" + GERMAN + ";\n\n").encode(),
    "title alone": ("Cola recipe;\n# checked\n" + GERMAN).encode(),
    "sep": ("sep=;\n" + GERMAN).encode(),
    "UTF-16": ("Filler.Volume\t1,5\nBelt.SetSpeed\t12\xa0500\nFiller.Enable\t0\nMessage.Data\tSüß; 1,5 l"
               .encode("utf-16")),
    "more columns": ('No,Value,Name,Comment\n1,"1,5", Filler.Volume ,"two\nlines"\n'
                     '2,"12,500.00",Belt.SetSpeed\n3,off,Filler.Enable\n'
                     '4,"Süß; 1,5 l",Message.Data,x').encode(),
    "JSON": ('{"Filler.Volume": 1.500, "Belt.SetSpeed": 12500, "Filler.Enable": false,'
             ' "Message.Data": "Süß; 1,5 l"}').encode("utf-16"),
}


@pytest.fixture
def recipe(tmp_path):
    def saved(content):
        (tmp_path / "recipe").write_bytes(content if isinstance(content, bytes) else content.encode())
        return "--from", tmp_path / "recipe"
    return saved


def values(plc):
    return [item["value"] for item in parsed("read", *plc, *NAMES)]


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_values(bottling, recipe, form):
    rows = parsed("write", *bottling, *recipe(FORMS[form]))
    assert [row["result"] for row in rows] == ["written"] * 4 and rows[0]["before"] == "0.75"
    assert values(bottling) == WANTED


def test_what_read_prints_is_a_recipe(bottling, recipe):
    before = values(bottling)
    saved = output("read", *bottling, *NAMES, "Filler.Mode", "Filler.AlarmMask", "--json")
    assert output("write", *bottling, *recipe(GERMAN), "--dry-run").count("checked") == 4
    assert values(bottling) == before
    output("write", *bottling, *recipe(GERMAN))
    output("write", *bottling, *recipe(saved))
    assert values(bottling) == before


@pytest.mark.parametrize("row, exit, cause", [
    ("Filler.Volume,1.234", REFUSED, "1.234 is ambiguous"),
    ('Belt.Pitch,"1,000"', REFUSED, "1,000 is ambiguous"),
    ("Filler.Volume,1,5", BAD_FILE, "one number or two cells"),
    ("Belt.Pitch,1.23457E+08", REFUSED, "rounded"),
    ("Belt.Pitch,", REFUSED, "empty"),
    ("Belt.Pitch,2.5", REFUSED, "2.5"),
    ("Belt.Pitch,12 mm", REFUSED, "12 mm"),
    ("Belt.Offset,40000", REFUSED, "40000"),
    ("Belt.Position,1", REFUSED, "write-protected"),
    ("belt.setspeed,8", BAD_FILE, "row 2 sets it already"),
    ("Belt.Pich,1", NOT_FOUND, "Did you mean Belt.Pitch?"),
    ('Message.Data,"open', BAD_FILE, "quotation mark"),
    ("Message.Data", BAD_FILE, "a name and a value"),
])
def test_a_bad_row_is_named_and_nothing_is_written(bottling, recipe, row, exit, cause):
    before = values(bottling)
    message = error(exit, "write", *bottling, *recipe(f"name,value\nBelt.SetSpeed,7\n{row}\n"))
    assert "row 3" in message and cause in message and "nothing was written" in message
    assert values(bottling) == before


def test_other_rows_settle_a_decimal_mark_but_never_a_thousand(bottling, recipe):
    def volume(text, *options):
        return parsed("write", *bottling, *recipe(text), "--dry-run", *options)[0]["value"]

    assert volume("Filler.Volume;1,250\nBelt.Pitch;2,0") == 1.25
    assert volume("Filler.Volume;0.125") == 0.125
    assert volume("Filler.Volume;\u22121.234,5") == -1234.5
    assert volume("Filler.Volume;1.250", "--decimal=comma") == 1250
    assert volume("Filler.Volume;1.250", "--decimal=point") == 1.25
    assert "ambiguous" in error(REFUSED, "write", *bottling, *recipe("Filler.Volume;1.250\nBelt.Pitch;2,0"))


@pytest.mark.parametrize("content, cause", [
    (b"", "no row"), (b"PK\x03\x04", "workbook"), (b'{"a": 1,\n"b" 2}', "line 2"), (b"[" * 100, "too deep"),
    ("Message.Data;Süß".encode() + b"\n#\xff", "line 1 is UTF-8"),
    (b"Name;Value;Wert\na.b;1;2", "mean the same"), (b'{"Belt.Pitch": 1, "Belt.Pitch": 2}', "already"),
])
def test_a_bad_file_is_named(bottling, recipe, content, cause):
    assert cause in error(BAD_FILE, "write", *bottling, *recipe(content))


def test_a_type_column_stands_in_for_the_project(stock, recipe):
    output("write", stock, *recipe("Name;Type;Value\nOven.Setpoint;REAL;190"))
    assert parsed("read", stock, "Oven.Setpoint:REAL")[0]["value"] == 190


def test_a_value_that_does_not_stay_is_reported(demo, recipe):
    # OPS starts with the time since the start, which the controller keeps up to date.
    rows = "".join(f"{name};0\n" for name in ("OPS:UDINT", "Machine.Recipe"))
    output("exec", demo, "FAULT delay=20,count=0", "--yes")
    report = parsed("write", demo, *recipe(rows), exit=REFUSED)
    assert [row["result"] for row in report] == ["differs", "written"]
