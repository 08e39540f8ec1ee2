"""Answers the requests of `beltic conformance` with a generated package: answer.py FOLDER PACKAGE."""

import json
import sys
from dataclasses import asdict
from datetime import datetime
from importlib import import_module

sys.path.insert(0, sys.argv[1])
CREDENTIALS = import_module(sys.argv[2]).CREDENTIALS


def describe(findings):
    return [{key: value for key, value in asdict(each).items() if value is not None} for each in findings]


for line in sys.stdin:
    request = json.loads(line)
    definition, credential = CREDENTIALS[request["type"]], request["credential"]
    now = datetime.fromisoformat(request["now"].replace("Z", "+00:00"))
    if request["action"] == "disclose":
        answer = {"view": definition.disclose(credential, request["profile"], now=now)}
    else:
        result = definition.validate(credential, now=now, production=request["production"], strict=request["strict"])
        answer = {"valid": result.valid, "errors": describe(result.errors), "warnings": describe(result.warnings)}
        if request["action"] == "both" and isinstance(credential, dict):
            answer["views"] = [definition.disclose(credential, each, now=now) for each in definition.profiles]
    print(json.dumps(answer), flush=True)
