"""Installs a wheel in a new Python environment, on any system, and runs `installed.py` there.

python tests/install/try_wheel.py WHEEL
"""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path


def main(wheel: Path) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        environment = Path(scratch, "my environment")
        venv.create(environment, with_pip=True, symlinks=os.name != "nt")
        python = environment / ("Scripts" if os.name == "nt" else "bin") / "python"
        pip = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        # The wheel needs nothing else. The client is only for the tests.
        subprocess.run([*pip, "--no-index", str(wheel)], check=True)
        subprocess.run([*pip, "jupyter_client"], check=True)

        # The environment is not activated, and neither Rust nor another gyrate or kernel is within reach.
        variables = {name: value for name, value in os.environ.items() if not name.startswith(("GYRATE", "JUPYTER"))}
        variables |= {"PATH": os.defpath, "JUPYTER_DATA_DIR": str(Path(scratch, "jupyter"))}
        tests = Path(__file__).resolve().with_name("installed.py")
        return subprocess.run([python, tests], env=variables).returncode


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1])))
