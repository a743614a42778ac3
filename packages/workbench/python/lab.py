"""Usage: lab.py SETTINGS [OPTION...]

Runs JupyterLab. SETTINGS is Jupyter's configuration as JSON, which the options override.
"""

import json
import sys

from jupyterlab.labapp import LabApp
from traitlets.config import Config

settings = Config(json.loads(sys.argv.pop(1)))
make_server = LabApp.make_serverapp
LabApp.make_serverapp = lambda **options: make_server(config=settings, **options)
LabApp.launch_instance()
