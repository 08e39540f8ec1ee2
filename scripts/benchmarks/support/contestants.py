"""Reads the credentials, then takes the CPU time of one round of each contestant that standard input names."""

import json
import platform
import re
import sys
import time
from datetime import datetime, timezone
from importlib.metadata import version

import fastjsonschema
import jsonschema
from beltic_credentials import DEVELOPER_CREDENTIAL_DEFINITION, validate_developer_credential

setup = json.loads(sys.stdin.readline())
now = datetime.fromtimestamp(setup["now"] / 1000, timezone.utc)
schema = DEVELOPER_CREDENTIAL_DEFINITION.load_schema()
interpreted = jsonschema.Draft202012Validator(schema)
# fastjsonschema takes even a dollar sign in a class for the end of the text, so those are respelt for it.
respelt = re.sub(r"\$(?=[%&])", r"\\\\x24", json.dumps(schema))
# It also lacks the format uuid. A pattern stands beside each format, so it is spared them all.
compiled = fastjsonschema.compile(json.loads(re.sub(r'"format": "', '"$comment": "', respelt)))


def accept_compiled(credential):
    try:
        compiled(credential)
    except fastjsonschema.JsonSchemaValueException:
        return False
    return True


# Ours reports every fault. The targets are set against the peers at their fastest, where they stop at the first.
CONTESTANTS = {
    "ours": lambda credential: validate_developer_credential(credential, now=now).valid,
    "jsonschema": interpreted.is_valid,
    "jsonschema, finding every fault": lambda credential: not list(interpreted.iter_errors(credential)),
    "fastjsonschema": accept_compiled,
}

peers = ", ".join(f"{name} {version(name)}" for name in ("jsonschema", "fastjsonschema"))
print(json.dumps(f"Python {platform.python_version()}, {peers}"), flush=True)
for name in map(json.loads, sys.stdin):
    accepts = CONTESTANTS[name]
    start = time.process_time()
    for each in setup["inputs"]:
        if accepts(each["credential"]) != each["valid"]:
            sys.exit(f"{name} gave a wrong answer.")
    print((time.process_time() - start) * 1000, flush=True)
