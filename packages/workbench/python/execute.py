"""Usage: execute.py JOB RESULT

JOB is a JSON file: { "sources": [code, ...], "folder": where to run, "limit": seconds for a cell }.
Runs the sources on the tslab kernel, as far as the first that fails, and writes what happened to RESULT as JSON.
"""

import json
import sys
import time
from pathlib import Path

# jsonschema takes a second to load this optional checker of IRIs, and notebooks have none.
sys.modules["rfc3987_syntax"] = None

from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat.v4 import new_code_cell, new_notebook

job = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
notebook = new_notebook(cells=[new_code_cell(source) for source in job["sources"]])
client = NotebookClient(
    notebook,
    kernel_name="tslab",
    timeout=job["limit"],
    startup_timeout=job["limit"],
    iopub_timeout=job["limit"],
    raise_on_iopub_timeout=True,
    coalesce_streams=True,
    shutdown_kernel="immediate",
    resources={"metadata": {"path": job["folder"]}},
)
reasons = {
    CellExecutionError: "failed",
    CellTimeoutError: f"was still running after {job['limit']} s",
    DeadKernelError: "ended the kernel",
}
results = []

with client.setup_kernel():
    for index, cell in enumerate(notebook.cells):
        started, failure = time.monotonic(), None
        try:
            client.execute_cell(cell, index)
        except tuple(reasons) as error:
            failure = reasons[type(error)]
        results.append({"outputs": cell.outputs, "seconds": time.monotonic() - started, "failure": failure})
        if failure:
            break

Path(sys.argv[2]).write_text(json.dumps(results), encoding="utf-8")
