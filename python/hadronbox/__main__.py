"""The `hadronbox` command, without the window."""

import signal
import sys

from . import _native


def main() -> None:
    # Python's own handler would wait for the command to end. A killed run can be resumed.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.exit(_native.run_command(["hadronbox", *sys.argv[1:]]))


if __name__ == "__main__":
    main()
