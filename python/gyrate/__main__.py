"""Runs the program that pip installed with this package.

The kernel is started through here. A wheel cannot know where it will be put, but Jupyter knows its own Python.
"""

# Python looks for modules in the current folder first, where a student's `random.py` may lie. These are safe from that.
import os
import sys

# The program's folder is in the environment's own, which is as far up as `lib/python3.13/site-packages/gyrate`.
LEVELS = 4
NAMES = ["Scripts/gyrate.exe", "bin/gyrate.exe"] if sys.platform == "win32" else ["bin/gyrate"]


def find_program() -> str:
    folder = os.path.dirname(os.path.abspath(__file__))
    for _ in range(LEVELS):
        folder = os.path.dirname(folder)
        for name in NAMES:
            program = os.path.join(folder, name)
            if os.path.isfile(program):
                return program
    sys.exit("error: the gyrate program is not where pip puts it. Install the wheel again.")


def main() -> None:
    command = [find_program(), *sys.argv[1:]]
    if sys.platform != "win32":
        os.execv(command[0], command)

    # Windows cannot put one program in the place of another, so this one waits.
    if sys.path[0] == os.getcwd():
        del sys.path[0]
    import signal
    import subprocess

    # Ctrl-C reaches the program too, which then ends in its own time.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main()
