"""A Jupyter client for the tests. Reads a request from each line of JSON, and answers with a line of JSON."""

import json
import sys

from jupyter_client.manager import start_new_kernel

manager, client = start_new_kernel(kernel_name="tslab", cwd=sys.argv[1], startup_timeout=120)


def execute(code, interrupt=False):
    messages = []

    def collect(message):
        nonlocal interrupt
        messages.append({"type": message["msg_type"], **message["content"]})
        if interrupt and message["msg_type"] == "stream":
            interrupt = False
            manager.interrupt_kernel()

    client.execute_interactive(code, output_hook=collect, timeout=120)
    return messages


def queue(codes):
    for code in codes:
        client.execute(code)
    return [client.get_shell_msg(timeout=120)["content"]["status"] for _ in codes]


actions = {
    "execute": execute,
    "queue": queue,
    "complete": lambda code, at: client.complete(code, at, reply=True, timeout=120)["content"],
    "inspect": lambda code, at: client.inspect(code, at, reply=True, timeout=120)["content"],
}

try:
    for line in sys.stdin:
        action, *arguments = json.loads(line)
        print(json.dumps(actions[action](*arguments)), flush=True)
finally:
    manager.shutdown_kernel()
