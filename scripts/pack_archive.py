"""Packs the program out of a wheel, with its licences, as an archive for people who have no Python.

python scripts/pack_archive.py WHEEL NAME
"""

import shutil
import sys
import tempfile
import zipfile
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parent.parent
NOTICES = ["README.md", "LICENSE", "data/font/OFL.txt"]
EXECUTABLE = 0o755


def main(wheel: Path, name: str) -> None:
    """Writes the archive beside the wheel: a zip for Windows, and else a tar, which keeps the program executable."""
    with zipfile.ZipFile(wheel) as contents, tempfile.TemporaryDirectory() as scratch:
        [member] = [member for member in contents.namelist() if ".data/scripts/gyrate" in member]
        program = Path(scratch, name, Path(member).name)
        program.parent.mkdir()
        program.write_bytes(contents.read(member))
        program.chmod(EXECUTABLE)
        for notice in NOTICES:
            shutil.copy(REPOSITORY / notice, program.parent)
        kind = "zip" if program.suffix == ".exe" else "gztar"
        print(shutil.make_archive(str(wheel.resolve().with_name(name)), kind, scratch, name))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2])
