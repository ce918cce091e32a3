"""What `pip install` of the wheel must give. `try_wheel.py` runs it with the Python that has the wheel."""

import json
import platform
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import unittest
import zipfile
from pathlib import Path
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import start_new_kernel

GYRATE = Path(sysconfig.get_path("scripts"), "gyrate")

# I_xc is b h³/12 = 9 in⁴. The stated answer is b h³/3, which is about the base.
PROBLEM = "units: in\nsection: [{shape: rectangle, b: 4, h: 3}]\n"
STATED = "answers: {I_xc: 36}\n"
ASKED = "find: [I_xc]\n"


class Installed(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.write("set/plate.yaml", PROBLEM + ASKED)

    def write(self, name: str, text: str) -> None:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")

    def read(self, name: str) -> str:
        return (self.folder / name).read_text(encoding="utf-8")

    def output_of(self, *command: str | Path, status: int = 0) -> str:
        run = subprocess.run(command, cwd=self.folder, capture_output=True, encoding="utf-8")
        self.assertEqual(run.returncode, status, run.stderr)
        return run.stdout

    def test_the_command_checks_and_reports(self) -> None:
        self.write("plate.yaml", PROBLEM + STATED)
        checked = json.loads(self.output_of(GYRATE, "check", "*.yaml", "--format", "json", status=1))
        [result] = checked["problems"][0]["results"]
        self.assertAlmostEqual(result["value"], 9)
        self.assertEqual(result["verdict"], "mismatch")
        self.output_of(GYRATE, "report", "plate.yaml", "-o", "plate.html")
        self.assertIn("<svg", self.read("plate.html"))

    def test_python_runs_the_command_and_hands_back_its_status(self) -> None:
        self.write("my plate.yaml", PROBLEM + STATED)
        self.write("signal.py", "raise SystemExit('a file of the student was run')")
        self.assertIn("9 in⁴", self.output_of(sys.executable, "-m", "gyrate", "check", "my plate.yaml", status=1))

    def test_jupyter_finds_the_kernel_and_runs_a_cell(self) -> None:
        self.assertIsNone(shutil.which("gyrate"))
        manager, client = start_new_kernel(kernel_name="gyrate", cwd=str(self.folder))
        self.addCleanup(manager.shutdown_kernel)
        self.addCleanup(client.stop_channels)
        messages: list[dict[str, Any]] = []
        reply = client.execute_interactive(PROBLEM + ASKED, output_hook=messages.append, timeout=60)
        self.assertEqual(reply["content"]["status"], "ok")
        shown = [message["content"]["data"]["text/plain"] for message in messages if "data" in message["content"]]
        self.assertIn("9 in⁴", "".join(shown))

    def test_the_kernel_is_described_as_kernel_install_describes_it(self) -> None:
        self.output_of(GYRATE, "kernel", "install", "--prefix", ".")
        written = self.folder / "share/jupyter/kernels/gyrate"
        packed = Path(KernelSpecManager().find_kernel_specs()["gyrate"])
        self.assertEqual({file.name for file in packed.iterdir()}, {file.name for file in written.iterdir()})
        self.assertEqual((packed / "logo-svg.svg").read_bytes(), (written / "logo-svg.svg").read_bytes())
        ours, theirs = (json.loads((folder / "kernel.json").read_bytes()) for folder in (packed, written))
        self.assertEqual(ours, theirs | {"argv": ["python", "-m", "gyrate", *theirs["argv"][1:]]})

    def test_practice_pages_are_written_with_no_engine_named(self) -> None:
        self.output_of(GYRATE, "practice", "set", "-o", "site")
        self.assertIn("plate", self.read("site/index.html"))

    @unittest.skipUnless((sys.platform, platform.machine()) == ("linux", "x86_64"), "Gradescope is Linux on x86-64")
    def test_a_gradescope_bundle_marks_a_submission(self) -> None:
        self.output_of(sys.executable, "-m", "gyrate", "autograder", "set", "-o", "bundle.zip")
        with zipfile.ZipFile(self.folder / "bundle.zip") as bundle:
            bundle.extractall(self.folder / "source")
        self.write("submission/answers.txt", "plate.I_xc: 9\n")
        self.output_of("sh", "source/setup.sh")
        self.output_of("sh", "source/run_autograder")
        [test] = json.loads(self.read("results/results.json"))["tests"]
        self.assertEqual((test["score"], test["max_score"]), (1, 1))


if __name__ == "__main__":
    unittest.main()
