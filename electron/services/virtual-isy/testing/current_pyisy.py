"""Uses a virtual ISY through the current PyISY, and prints what it saw as JSON."""

import asyncio
import json
import logging
import logging.handlers
import sys

from pyisy import ISY


async def main(port, user, password):
    log = logging.handlers.BufferingHandler(capacity=1000)
    log.setLevel(logging.WARNING)
    logging.getLogger().addHandler(log)

    isy = ISY("127.0.0.1", int(port), user, password, use_websocket=True)
    await isy.initialize(with_node_servers=True)
    node = isy.nodes["n003_hall"]
    [definition] = isy.node_servers._node_server_node_definitions
    seen = {
        "protocol": node.protocol,
        "sunrise": isy.clock.sunrise.strftime("%H:%M"),
        "before": [node.status, node.prec, node.uom, node.formatted],
        "definition": [definition.name, definition.status_names],
        "editors": [each.values for each in isy.node_servers._node_server_node_editors],
    }

    subscribed = asyncio.Event()
    isy.status_events.subscribe(lambda _: subscribed.set())
    isy.websocket.start()
    await subscribed.wait()

    controls = asyncio.Queue()
    node.control_events.subscribe(controls.put_nowait)
    seen["sent"] = await node.send_cmd("SET", 22.5, 4, {"mode.uom25": 1})
    heard = [await controls.get() for _ in range(3)]
    seen["controls"] = [[each.control, each.value, each.formatted] for each in heard]
    seen["after"] = [node.status, node.prec, node.uom, node.formatted]
    seen["queried"] = await node.query()
    await isy.shutdown()
    print(json.dumps({**seen, "log": [each.getMessage() for each in log.buffer]}))


asyncio.run(asyncio.wait_for(main(*sys.argv[1:]), 20))
