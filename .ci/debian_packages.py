"""Lets a check install what it needs."""
import importlib
import subprocess


def install(*packages):
    if subprocess.run(["dpkg", "--status", *packages], capture_output=True).returncode:
        subprocess.run(["apt-get", "update", "-qq"], check=True)
        subprocess.run(["apt-get", "install", "-qq", "--no-install-recommends", *packages], check=True, stdout=subprocess.DEVNULL)
        importlib.invalidate_caches()
