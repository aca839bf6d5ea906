"""Starts the services of docker-compose.yml without a Docker engine, for the checks beside this file.

Each container is a process in network and mount namespaces of its own, with the file's command, user, volumes, read-only
root, capabilities and health check, on a private network with DNS. The Release build stands in for the image. Needs root.
"""
import os
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from debian_packages import install

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "artifacts/bin/Junctions.Cli/release"
NETWORK = "10.77.0"
PATIENCE = 300


def isolate(*packages):
    """Installs what is needed, and starts this script again where it has no network, and where its end is that of all it starts."""
    if os.getpid() == 1 and os.environ.get("STAGE_ISOLATED"):
        return
    install("docker-compose", "dnsmasq-base", "iproute2", "python3-yaml", *packages)
    os.environ["STAGE_ISOLATED"] = "1"
    os.execvp("unshare", ["unshare", "--net", "--mount", "--pid", "--mount-proc", "--kill-child", sys.executable, "-B", *sys.argv])


def shell(script):
    subprocess.run(["sh", "-ec", script], check=True)


def words(command):
    return shlex.split(command) if isinstance(command, str) else command


class Container:
    def __init__(self, stage, name, service, address):
        self.service, self.address = service, address
        self.log = stage.work / f"{name}-{address}.log"
        space = f"c{address.split('.')[-1]}"
        shell(f"""ip netns add {space}
            ip link add {space} type veth peer name eth0 netns {space}
            ip link set {space} master hub up
            ip -n {space} address add {address}/24 dev eth0
            ip -n {space} link set eth0 up
            ip -n {space} link set lo up""")

        mounts = ["mount -t tmpfs -o mode=755 tmpfs /mnt"]
        for volume in [f"{BUILD}:/mnt/program:ro", *service.get("volumes", [])]:
            source, target, mode = volume.split(":")
            source = stage.source(source)
            make = f"mkdir -p {target}" if source.is_dir() else f"install -D /dev/null {target}"
            mounts.append(f"{make} && mount --bind -o {mode} {shlex.quote(str(source))} {target}")
        mounts.append("mount -t tmpfs tmpfs /tmp && cd /tmp")
        if service.get("read_only"):
            mounts.append("mount -o remount,bind,ro /")

        user, group = service.get("user", "65534:65534").split(":")
        kept = "".join(f",+{capability.lower()}" for capability in service.get("cap_add", []))
        self.as_user = ["setpriv", f"--reuid={user}", f"--regid={group}", "--clear-groups", "--no-new-privs", f"--bounding-set=-all{kept}"]
        program = ["/mnt/program/junctions"] if service["image"].startswith("junctions") else ["prometheus"]
        command = [*words(service.get("entrypoint", program)), *words(service.get("command", []))]
        script = "\n".join([*mounts, f"exec {shlex.join([*self.as_user, *command])}"])
        environment = {key: os.environ[key] for key in ("PATH", "DOTNET_ROOT") if key in os.environ}
        with open(self.log, "wb") as log:
            self.process = subprocess.Popen(["ip", "netns", "exec", space, "sh", "-ec", script], stdout=log, stderr=log, env=environment)

    def healthy(self):
        assert self.process.poll() is None, f"{self.log.stem} has ended"
        test = ["nsenter", f"--target={self.process.pid}", "--mount", "--net", *self.as_user, *self.service["healthcheck"]["test"][1:]]
        return subprocess.run(test, capture_output=True).returncode == 0

    def succeeded(self):
        assert self.process.poll() in (None, 0), f"{self.log.stem} ended with code {self.process.returncode}"
        return self.process.returncode == 0


class Stage:
    def __init__(self, end):
        """The scenario is the file's own example, with this end."""
        import yaml  # Only now is it sure to be installed.

        shell(f"mount -t tmpfs tmpfs /run && ip link set lo up && ip link add hub up type bridge && ip address add {NETWORK}.1/24 dev hub")
        self.work = Path(tempfile.mkdtemp(dir="/run"))
        self.scenario = self.source("scenarios") / "my canals.yaml"
        self.scenario.write_text((ROOT / "examples/canal-network.yaml").read_text().replace("end: 2h", f"end: {end}"))
        (self.work / "env").write_text(f'JUNCTIONS_FOLDER={self.scenario.parent}\nJUNCTIONS_SCENARIO="{self.scenario.name}"\n')
        config = ["docker-compose", "--env-file", self.work / "env", "--profile", "metrics", "-f", ROOT / "docker-compose.yml", "config"]
        self.services = yaml.safe_load(subprocess.check_output(config, env={"PATH": os.environ["PATH"]}))["services"]
        self.containers, self.addresses = {}, {}
        free = (f"{NETWORK}.{host}" for host in range(2, 255))
        for name, service in self.services.items():
            self.addresses[name] = [next(free) for _ in range(service.get("deploy", {}).get("replicas", 1))]

        (self.work / "hosts").write_text("".join(f"{address} {name}\n" for name, some in self.addresses.items() for address in some))
        (self.work / "resolv.conf").write_text(f"nameserver {NETWORK}.1\n")
        shell(f"""mount --bind {self.work}/resolv.conf /etc/resolv.conf
            dnsmasq --conf-file=/dev/null --user=root --no-resolv --no-hosts --local=/#/ --addn-hosts={self.work}/hosts""")

    def __enter__(self):
        return self

    def __exit__(self, failure, *_):
        for log in sorted(self.work.glob("*.log")) if failure else []:
            print(f"--- {log.stem}\n{log.read_text()[-3000:]}", file=sys.stderr)

    def source(self, name):
        """What a volume holds. Named volumes and the results are new folders of root's, as Docker makes them."""
        if os.path.isabs(name) and name != str(ROOT / "cluster/results"):
            return Path(name)
        folder = self.work / os.path.basename(name)
        folder.mkdir(exist_ok=True)
        return folder

    def up(self, name):
        """Starts a service, once those that it depends on are as it asks."""
        if name not in self.containers:
            service = self.services[name]
            for other, need in service.get("depends_on", {}).items():
                ready = {"service_healthy": Container.healthy, "service_completed_successfully": Container.succeeded}[need["condition"]]
                wait(f"{other} is ready", lambda: all(map(ready, self.up(other))))
            self.containers[name] = [Container(self, name, service, address) for address in self.addresses[name]]
        return self.containers[name]


def wait(what, condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, f"Gave up waiting until {what}"
        time.sleep(0.3)
