"""gyrate is a command, not a Python library. `python -m gyrate` runs it where it is not on the PATH."""
