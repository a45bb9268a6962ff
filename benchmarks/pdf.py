"""Pages, time and peak memory of the PDF report, for a joist, the shop, the house and 100 members.

python benchmarks/pdf.py [--python OTHER_PYTHON] [DESIGN...]

With --python, the Kingpost that is installed for that interpreter is measured, such as an earlier release.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from members import members
from pypdf import PdfReader

FIXTURES = Path(__file__).parent.parent / "fixtures"


def measured(python: str, design: Path, pdf: Path) -> str:
    start = time.perf_counter()
    command = [python, "-m", "kingpost", "check", str(design), "--pdf", str(pdf)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if not pdf.exists():
        return f"no PDF, exit {process.returncode}"
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    times = f"{time.perf_counter() - start:6.1f} s {usage.ru_utime + usage.ru_stime:6.1f} s of CPU"
    return f"{len(PdfReader(pdf).pages):4} pages {times} {megabytes:5.0f} MB"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("designs", nargs="*", type=Path)
    parser.add_argument("--python", default=sys.executable)
    asked = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        joist, many = Path(folder, "joist.json"), Path(folder, "100-members.json")
        joist.write_text(json.dumps({key: value for key, value in members(1).items() if value}), encoding="utf-8")
        many.write_text(json.dumps(members(100)), encoding="utf-8")
        for number, design in enumerate(
            asked.designs or (joist, FIXTURES / "shop.yaml", FIXTURES / "house.yaml", many)
        ):
            print(f"{design.stem:<14}{measured(asked.python, design, Path(folder, f'{number}.pdf'))}", flush=True)


if __name__ == "__main__":
    main()
