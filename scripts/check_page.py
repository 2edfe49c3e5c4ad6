"""Check that an installed copy serves its page, audits an upload and leaves nothing behind.

    python scripts/check_page.py PYTHON

PYTHON is the interpreter that has Wastesheets installed. It is run outside the checkout. This
script needs nothing but Python.
"""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from urllib.parse import urlencode, urljoin
from urllib.request import ProxyHandler, build_opener

SAMPLE = Path(__file__).resolve().parents[1] / "tests" / "samples" / "typed-over-formula.xlsx"
SECONDS = 120


def fetch(address: str, body: bytes | None = None) -> str:
    with build_opener(ProxyHandler({})).open(address, body, SECONDS) as response:
        return str(response.read().decode())


def require(is_so: object, complaint: str) -> None:
    if not is_so:
        sys.exit(f"The page is broken: {complaint}")


def check_assets(page: str) -> None:
    assets = re.findall(r'(?:href|src)="(/static/[^"]+)"', fetch(page))
    require(assets, "it names no styles or script.")
    for asset in assets:
        text = fetch(urljoin(page, asset))
        require(text, f"{asset} is empty.")
        assets += {urljoin(asset, m) for m in re.findall(r'from "(\./.+?)"', text)} - {*assets}


def check_audit(page: str) -> None:
    uploads = json.loads(fetch(f"{page}uploads", b""))["id"]
    fetch(f"{page}uploads/{uploads}?name={SAMPLE.name}", SAMPLE.read_bytes())
    order = urlencode({"task": "audit", "uploads": uploads}).encode()
    run = f"{page}runs/{json.loads(fetch(f'{page}runs', order))['id']}"
    while "html" not in (state := json.loads(fetch(run))):
        time.sleep(0.2)
    require("Errors found" in state["html"], f"its audit says {state['html']}")
    require("G16" in fetch(f"{run}/report"), "its report does not name the faulty cell.")


def main(python: str) -> None:
    # A link is not followed, as that would lead out of a virtual environment.
    command = [str(Path(shutil.which(python) or python).absolute()), "-m", "wastesheets", "serve"]
    with (
        tempfile.TemporaryDirectory() as folder,
        subprocess.Popen(
            [*command, "--no-browser", "--port", "0"],
            cwd=folder,
            env=os.environ | dict.fromkeys(("TMPDIR", "TMP", "TEMP"), folder),
            stderr=subprocess.PIPE,
            text=True,
        ) as server,
    ):
        assert server.stderr
        limit = threading.Timer(SECONDS, server.kill)
        limit.start()
        try:
            said = ""
            while "http://" not in said and (line := server.stderr.readline()):
                said += line
            require("Wastesheets is at" in said, f"it did not start.\n{said}")
            check_assets(said.split()[-1])
            check_audit(said.split()[-1])
        finally:
            server.terminate()
            print(server.communicate()[1], end="", file=sys.stderr)
            limit.cancel()
        require(server.returncode == 0 or os.name == "nt", "it did not stop cleanly.")
        require(not (left := list(Path(folder).iterdir())), f"it left {left} behind.")
    print("The page works.")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
