import json

import openpyxl
import pytest

import trilla
from calcs.errors import InputError
from trilla.cli import main

PARTS = [
    ("MS-110", "Rail", 2, 1.25),
    ("MS-120", "Tolva pequeña", 1, 12.5),
    ("MS-130", "Rim", 1, 2),
    ("MS-131", "Rim", 1, 3),
    ("rail_rotor", "Rail", 1, 9),
]
CLEAN = "id,mass_kg\nMS-110,1.25\nMS-120,12.5\n"


@pytest.fixture
def against(tmp_path):
    masses = [
        {"level": "part" if "-" in id else "rotor", "id": id, "name": name, "quantity": n, "cad": {"mass_kg": kg}}
        for id, name, n, kg in PARTS
    ]
    (tmp_path / "manifest.json").write_text(json.dumps({"format": 1, "machine": "m", "parts": [], "masses": masses}))

    def compare(content, **options):
        path = tmp_path / "mine"
        if isinstance(content, dict):
            book = openpyxl.Workbook()
            for name, rows in content.items():
                sheet = book.create_sheet(name)
                for row in rows:
                    sheet.append(row)
            book.save(path)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return trilla.mass_against(tmp_path, path, **options)

    return compare


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        "Pesos del taller, en kg;\n;\nPieza;Peso (kg)\nrail;1,250\n;\n\nTOLVA PEQUEÑA ;12,5\n".encode("cp1252"),
        "sep=;\nNº;Masa [g]\n110;1.250\n120;12500,0\n",
        'Part no.,Weight (g)\nms110,"1,250"\nms 120,12500.0\n',
        "id,mass_kg\nMS-110,1.250\nMS-120,12.500\nMS-130,\n",
        "name,mass\n,(g)\nRail,1250\nTolva pequeña,12500\n",
        "name,weight\nRail,1250 g\nTolva pequena,27.56 lb\n",
        "id,weight,unit\nMS-110,1250,g\nMS-120,27.56,lb\n",
        "id,weighed on,mass_kg,Precio/kg\nMS-110,2026-03-01,1.25,4\nMS-120,2026-03-02,12.5,4\n",
        "id,qty,total mass (kg)\nMS-110,2,2.5\nMS-120,1,12.5\n",
        "id,mass_each_kg,mass_total_kg\nMS-110,1.25,2.5\nMS-120,12.5,12.5\n",
        "level,id,mass_kg\npart,MS-110,1.25\nterm,MS-110,9\npart,MS-120,12.5\n",
        {"Notas": [["x"]], "Pesos": [["Taller"], [], ["Código", "kg"], [110, 1.25], [], ["MS-120", "12,5"]]},
    ],
)
def test_every_way_of_saving_gives_the_same_result(against, content):
    found = against(content)
    assert [part.id for part in found.parts] == ["MS-110", "MS-120"] and not found.unmatched
    assert [part.difference for part in found.parts] == pytest.approx([0, 0], abs=1e-4)


def test_options_say_what_the_file_does_not(against):
    found = against("id,Ana,Luis\nMS-110,1,2500\n", column="luis", unit="g", per="total")
    assert [(part.cad_kg, part.stated_kg) for part in found.parts] == [(2.5, 2.5)]


def test_a_part_that_disagrees_is_named_with_the_likely_slip(against):
    found = against("id,kg\nMS-110,2.5\nMS-120,27.56\nMS-130,2.06\nMS-131,3.03\nRale,1\n")
    assert [(part.id, part.hint) for part in found.disagreeing] == [
        ("MS-110", "fits all the pieces together"),
        ("MS-120", "fits if lb and kg are mixed up"),
        ("MS-130", ""),
    ]
    assert found.unmatched == ["Row 6: Rale is not in the package. Did you mean Rail?"]
    assert not against("id,kg\nMS-130,2.06\n", tolerance="4 %").disagreeing


@pytest.mark.parametrize(
    ("content", "named"),
    [
        ("id\tmass (g)\nMS-110\t1.250\n", "Row 2.*two ways"),
        ("id;mass (g)\nMS-110;1.250\n", "two ways"),
        ("id,mass\nMS-110,1.25\n", "has no unit"),
        ("id,mass_kg\nMS-110,1,25\n", "more cells than the heading"),
        ("name,mass_kg\nRim,2\n", "MS-130 Rim; MS-131 Rim"),
        ("id,name,mass_kg\nMS-110,Rim,2\n", "could be"),
        ("id,cad kg,hand kg\nMS-110,1,1\n", "--column"),
        ("id,mass_kg\nMS-110,heavy\nMS-120,-1\nMS-130,2 m\n", "(?s)Row 2.*Row 3.*Row 4"),
        ("id,mass_kg\nXX,1\n", "No row"),
        ("", "no heading row"),
        (b"\xd0\xcf\x11\xe0", "Save it as xlsx"),
        (b"PK\x03\x04 cut short", "is damaged"),
        ({"A": [["id", "kg"], ["MS-110", "=1+2"]]}, r"Row 2: kg = =1\+2"),
        ({"A": [["id", "kg"]], "B": [["id", "kg"]]}, "--sheet"),
        pytest.param("id,kg\n" + "MS-110,1\n" * 5000, "up to 5000 rows", id="long"),
        pytest.param(" " * (2 * 1024**2 + 1), "up to 2 MB", id="large"),
    ],
)
def test_what_is_ambiguous_or_bad_gets_a_message(against, content, named):
    with pytest.raises(InputError, match=named):
        against(content)


def test_the_command_fails_and_names_the_part(against, tmp_path, capsys):
    against(CLEAN.replace("12.5", "15"))
    with pytest.raises(SystemExit, match="1"):
        main(["mass", str(tmp_path), "--against", str(tmp_path / "mine")])
    printed = capsys.readouterr()
    assert "+20.0%" in printed.out and printed.err == "Differing by more than 2 %: MS-120 Tolva pequeña\n"
