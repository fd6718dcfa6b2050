"""The files in released/ were written by Trilla 0.1.0. Users hold files like them, so never rewrite them."""

import shutil
import tomllib
from pathlib import Path

import pytest

import trilla
from trilla.cli import main

RELEASED = Path(__file__).with_name("released")
MACHINES = ("maize-sheller", "maize-grader", "coffee-grader", "bean-thresher", "cotton-gin")
PACKAGE = RELEASED / "sprocket"  # the manifest of `trilla part sprocket`


def stated(path):
    return tomllib.loads(path.read_text(encoding="utf-8"))


def as_written(values):
    return {key: "auto" if value is None else value for key, value in values.items()}


@pytest.mark.parametrize("machine", MACHINES)
def test_a_duty_file_keeps_every_value_and_still_gives_a_sound_machine(machine):
    sizing = trilla.size(RELEASED / f"{machine}.toml")
    duty, read = stated(RELEASED / f"{machine}.toml"), sizing.job.values()
    assert duty.pop("shop").items() <= as_written(read["shop"]).items()
    assert duty.items() <= as_written(read).items()
    assert not sizing.failures


def test_a_shop_profile_keeps_every_value():
    read = trilla.load("maize-sheller", shop=RELEASED / "shop.toml").values()["shop"]
    assert stated(RELEASED / "shop.toml").items() <= as_written(read | {"format": 1}).items()


def test_mass_reads_a_package(tmp_path, capsys):
    (tmp_path / "weighed.csv").write_text("id,kg\nSP-1,0.29\nSP-2,0.2\n", encoding="utf-8")
    assert trilla.mass_against(PACKAGE, tmp_path / "weighed.csv").summary()["disagreeing"] == ["SP-2"]
    with pytest.raises(SystemExit, match="0"):
        main(["mass", str(PACKAGE)])
    assert "SP-1 Sprocket 1 0.29003 0.29003" in " ".join(capsys.readouterr().out.split())


def test_a_package_can_be_replaced_and_its_unchanged_parts_are_kept(tmp_path):
    """A digest that moves while the shape does not would tell users to cut every part again."""
    shutil.copytree(PACKAGE, tmp_path / "again")
    again = trilla.part("sprocket", chain="08B", teeth=25, bore=25).write(tmp_path / "again")
    assert trilla.diff(PACKAGE, again).summary()["unchanged"] == ["SP-1", "SP-2"]
