"""Uses a virtual ISY through PyISY 2, as udi_interface does, and prints what it saw as JSON."""

import json
import logging
import logging.handlers
import queue
import sys
import threading

from pyisy import ISY
from pyisy.constants import ES_LOADED

log = logging.handlers.BufferingHandler(capacity=1000)
log.setLevel(logging.WARNING)
logging.getLogger().addHandler(log)

port, user, password = sys.argv[1:]
isy = ISY("127.0.0.1", int(port), user, password, tls_ver=1.2)
node = isy.nodes["n003_hall"]
seen = {"before": [node.status, node.prec, node.uom, node.formatted]}

loaded = threading.Event()
isy.connection_events.subscribe(lambda state: state == ES_LOADED and loaded.set())
isy.auto_update = True
assert loaded.wait(20)

controls = queue.Queue()
node.control_events.subscribe(controls.put)
seen["sent"] = node.send_cmd("SET", 22.5, 4, {"mode.uom25": 1})
seen["controls"] = [controls.get(timeout=20).control for _ in range(3)]
seen["after"] = [node.status, node.prec, node.uom, node.formatted]
print(json.dumps({**seen, "log": [each.getMessage() for each in log.buffer]}))
