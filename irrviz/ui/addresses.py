"""Where this server can be reached."""

import socket
from ipaddress import ip_address

import psutil

USUAL_PORT = 8501
SPARE_PORTS = range(USUAL_PORT + 1, USUAL_PORT + 101)
"""Streamlit, and we, take the first free one of these when the usual port is taken."""

EVERYWHERE = {"0.0.0.0": "127.0.0.1", "::": "::1"}
"""The hosts that stand for all of this machine's addresses, each with the one for the machine itself."""

_VIRTUAL = ("docker", "br-", "bridge", "veth", "virbr", "vbox", "virtualbox", "vm", "tun", "tap", "utun", "wg", "lxc")

is_port_chosen = False
"""Has `irrviz serve --port` named it?"""


def url(host: str, port: int, base_path: str) -> str:
    path = base_path.strip("/")
    return f"http://{f'[{host}]' if ':' in host else host}:{port}/{path}{'/' * bool(path)}"


def hosts_for_others(host: str) -> list[str]:
    """The likeliest first. They are read from the machine's interfaces; nothing is sent."""
    if host not in EVERYWHERE:
        return [] if host in ("localhost", "::1") or host.startswith("127.") else [host]
    try:
        interfaces, states = psutil.net_if_addrs(), psutil.net_if_stats()
    except OSError:
        return []
    found = [
        (name.lower().startswith(_VIRTUAL), address.version, str(address))
        for name, entries in interfaces.items()
        for entry in entries
        if name in states and states[name].isup
        if entry.family == socket.AF_INET or (entry.family == socket.AF_INET6 and ":" in host)
        if not (address := ip_address(entry.address)).is_loopback and not address.is_link_local
    ]
    return [address for *_, address in sorted(found, key=lambda entry: entry[:2])]
