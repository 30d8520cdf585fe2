"""lasal-repeater against a second implementation of its protocol, written from docs/repeater.md."""
import contextlib
import hashlib
import hmac
import os
import re
import resource
import socket
import struct
import subprocess
from pathlib import Path

import pytest
from programs import BUILD, lasal, peer

REGISTER, CHALLENGE, PROOF, WELCOME, PING, PONG = range(1, 7)
CONNECT, CALL, ANSWER, DECLINE, CONNECTED, REFUSED = range(7, 13)
MALFORMED, UNKNOWN_ID, WRONG_PASSWORD, DUPLICATE, ABSENT, BUSY, TOO_MANY, NO_ANSWER = range(1, 9)
CONTROLLER_BUSY = 11
PASSWORD = "Grüße#1"
SALT = bytes(range(16))
GREETING = b"LASALRPT\x01\x00"


def mac(key, data):
    return hmac.digest(key, data, "sha256")


def xor(first, second):
    return bytes(a ^ b for a, b in zip(first, second))


def keys_of(password, salt=SALT, rounds=4096):
    """The client key, the stored key and the server key."""
    salted = hashlib.pbkdf2_hmac("sha256", password.encode(), salt, rounds)
    client = mac(salted, b"Client Key")
    return client, hashlib.sha256(client).digest(), mac(salted, b"Server Key")


def refusal(reason):
    return REFUSED, bytes([reason])


class Line:
    def __init__(self, connected):
        self.socket = connected
        self.socket.settimeout(20)

    def read(self, size):
        data = b""
        while len(data) < size and (part := self.socket.recv(size - len(data))):
            data += part
        return data

    def send(self, kind, body=b""):
        self.socket.sendall(bytes([kind, len(body)]) + body)

    def receive(self):
        kind, size = self.read(2)
        return kind, self.read(size)

    def expect(self, kind):
        message = self.receive()
        assert message[0] == kind, message
        return message[1]

    def log_in(self, number, password=PASSWORD, silence=60):
        """The last message, whose signature is checked if it is a welcome."""
        request = struct.pack("<BIH", 1, number, silence) + os.urandom(16)
        self.send(REGISTER, request)
        kind, challenge = self.receive()
        if kind != CHALLENGE:
            return kind, challenge
        rounds, salt = struct.unpack("<I16s16x", challenge)
        client, stored, server = keys_of(password, salt, rounds)
        self.send(PROOF, xor(client, mac(stored, request + challenge)))
        kind, body = self.receive()
        assert kind != WELCOME or body == mac(server, request + challenge)
        return kind, body


class Repeater:
    def __init__(self, process, stack):
        self.process, self.stack = process, stack
        self.port = int(re.match(r"listening on 127\.0\.0\.1:(\d+)", process.stdout.readline())[1])

    def dial(self, greeting=GREETING, source="127.0.0.1"):
        connected = socket.create_connection(("127.0.0.1", self.port), source_address=(source, 0))
        line = Line(self.stack.enter_context(connected))
        assert line.read(10) == greeting
        return line

    def controller(self, number, **options):
        line = self.dial()
        assert line.log_in(number, **options)[0] == WELCOME
        return line

    def call(self, number, port=0, **options):
        client = self.dial(**options)
        client.send(CONNECT, struct.pack("<BIB", 1, number, port))
        return client

    def stream(self, controller, number):
        """A client's socket and the controller's, joined."""
        client = self.call(number, port=5)
        call = controller.expect(CALL)
        assert call[16:] == b"\x05\x09127.0.0.1"
        answer = self.dial()
        answer.send(ANSWER, call[:16])
        assert client.receive() == answer.receive() == (CONNECTED, b"")
        return client, answer

    def status(self, name):
        return int(re.search(rf"{name}:\s+(\d+)", Path(f"/proc/{self.process.pid}/status").read_text())[1])


class Programs:
    def __init__(self, folder, stack):
        self.folder, self.stack = folder, stack
        self.list = folder / "controllers"

    def run(self, command, *arguments, **options):
        return subprocess.run([BUILD / "bin" / "lasal-repeater", command, "--list", self.list, *arguments],
                              capture_output=True, encoding="utf-8", timeout=60, **{"input": "", **options})

    def start(self, *arguments, stderr=subprocess.DEVNULL):
        command = [BUILD / "bin" / "lasal-repeater", *map(str, arguments)]
        process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=stderr, text=True)
        self.stack.enter_context(process)
        self.stack.callback(process.terminate)
        return process

    def serve(self, *arguments, ids=(1, 2), **options):
        entry = f"scram-sha-256 4096 {SALT.hex()} " + " ".join(key.hex() for key in keys_of(PASSWORD)[1:])
        self.list.write_text("lasal-repeater-list 1\n" + "".join(f"{number} {entry}\n" for number in ids))
        process = self.start("serve", "--list", self.list, "--port", 0, *arguments, **options)
        return Repeater(process, self.stack)

    def write_config(self, path, port, more=""):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"REPEATER_IP = 127.0.0.1\nREPEATER_PORT = {port}\nREPEATER_ID = 1\n"
                        f"PASSWORD = {PASSWORD}\n{more}", encoding="utf-16")
        return path

    def agent(self, port, controller, more=""):
        config = self.write_config(self.folder / "agent.cfg", port, more)
        return self.start("agent", "--config", config, "--controller", controller, stderr=subprocess.PIPE)


@pytest.fixture
def programs(tmp_path):
    with contextlib.ExitStack() as stack:
        yield Programs(tmp_path, stack)


def test_a_number_with_a_leading_zero_is_decimal(programs):
    assert programs.run("add", "7", "--rounds", "010000", input=PASSWORD).returncode == 0
    assert " 10000 " in programs.list.read_text(encoding="utf-8")


def test_the_list_is_kept_without_passwords_and_applies_at_once(programs):
    repeater = programs.serve(ids=())
    programs.list.chmod(0o640)
    (programs.folder / "secret").write_text("from a file\r\n", encoding="utf-16")
    for number, password, arguments, options in (
            (7, PASSWORD, ["--note", "Presse Süd"], {"input": PASSWORD + "\n"}),
            (8, "from a file", ["--password-file", programs.folder / "secret"], {}),
            (9, "from outside", [], {"env": {"LASAL_REPEATER_PASSWORD": "from outside"}})):
        assert programs.run("add", str(number), "--rounds", "4096", *arguments, **options).returncode == 0
        controller = repeater.controller(number, password=password)
        assert password not in programs.list.read_text(encoding="utf-8")
    assert "on the list already" in programs.run("add", "9", input="other").stderr
    assert "a password is" in programs.run("add", "10").stderr
    assert programs.run("add", "9", "--replace", input="other").returncode == 0
    assert controller.receive() == refusal(WRONG_PASSWORD)
    assert programs.run("remove", "8").returncode == 0
    assert "not on the list" in programs.run("remove", "8").stderr
    assert programs.run("list").stdout == "7\tPresse Süd\n9\n"
    assert programs.list.stat().st_mode & 0o777 == 0o640

    programs.list.write_text("half saved")
    repeater.controller(9, password="other")


def test_each_refusal_has_its_reason(programs):
    repeater = programs.serve("--max-streams", 1, "--handshake-time", 1000)
    assert repeater.dial().log_in(3) == refusal(UNKNOWN_ID)
    assert repeater.call(1).receive() == refusal(ABSENT)
    assert repeater.call(1, port=6).receive() == refusal(MALFORMED)
    for kind, body in ((99, b""), (REGISTER, b"\x01"), (CONNECT, b"\x02\x01\0\0\0\0")):
        line = repeater.dial()
        line.send(kind, body)
        assert line.receive() == refusal(MALFORMED)

    controller, idle = repeater.controller(1), repeater.dial()
    unanswered = repeater.call(1)
    ticket = controller.expect(CALL)[:16]
    assert repeater.call(1).receive() == refusal(CONTROLLER_BUSY)
    assert unanswered.receive() == refusal(NO_ANSWER)
    assert idle.read(1) == b""
    late = repeater.dial()
    late.send(ANSWER, ticket)
    assert late.receive() == refusal(NO_ANSWER)

    for _ in range(5):
        assert repeater.dial().log_in(2, "wrong") == refusal(WRONG_PASSWORD)
    assert repeater.dial().log_in(2) == refusal(TOO_MANY)
    assert repeater.dial(source="127.0.0.2").log_in(2)[0] == WELCOME


def test_connections_are_limited(programs):
    repeater = programs.serve("--max-connections", 3, "--max-handshakes", 1)
    busy = GREETING[:-1] + bytes([BUSY])
    repeater.controller(1)
    repeater.dial()
    repeater.dial(busy)
    repeater.dial(source="127.0.0.2")
    repeater.dial(busy, source="127.0.0.3")


def test_a_dead_controller_gives_way_and_a_live_one_does_not(programs):
    repeater = programs.serve()
    live, dead = repeater.controller(1), repeater.controller(2)
    client, _ = repeater.stream(dead, 2)
    for number, controller in ((1, live), (2, dead)):
        assert repeater.dial().log_in(number) == refusal(DUPLICATE)
        controller.expect(PING)
    live.send(PONG)
    assert dead.read(1) == client.read(1) == b""
    assert repeater.controller(2, silence=1).read(1) == b""
    live.send(PING)
    live.expect(PONG)


def test_a_slow_client_holds_up_only_its_own_stream(programs):
    repeater = programs.serve()
    controller = repeater.controller(1)
    (slow, to_slow), (quick, to_quick) = repeater.stream(controller, 1), repeater.stream(controller, 1)
    memory = repeater.status("VmRSS")
    block, sent = os.urandom(1 << 20), hashlib.sha256()
    to_slow.socket.settimeout(0.3)
    with pytest.raises(TimeoutError):
        for _ in range(2000):
            sent.update(block[:to_slow.socket.send(block)])
    assert repeater.status("VmRSS") - memory < 2000, "kB"
    to_quick.socket.sendall(b"through")
    assert quick.read(7) == b"through"
    to_slow.socket.close()
    assert hashlib.sha256(slow.socket.makefile("rb").read()).digest() == sent.digest()


def test_500_controllers_take_no_more_threads(programs):
    resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    repeater = programs.serve(ids=range(500))
    threads, empty = repeater.status("Threads"), repeater.status("VmRSS")
    controllers = [repeater.controller(number) for number in range(500)]
    logged_in = repeater.status("VmRSS")
    streams = [repeater.stream(controller, number) for number, controller in enumerate(controllers)]
    for number, (client, _) in enumerate(streams):
        client.socket.sendall(struct.pack("<I", number))
    assert [struct.unpack("<I", answer.read(4))[0] for _, answer in streams] == list(range(500))
    assert repeater.status("Threads") == threads
    relaying = repeater.status("VmRSS")
    print(f"{threads} threads; kB empty {empty}, logged in {logged_in}, with streams {relaying}")


def test_the_agent_serves_the_tool(programs):
    repeater = programs.serve()
    with peer("--profile", "stock") as stock:
        agent = programs.agent(repeater.port, f"127.0.0.1:{stock.port}")
        assert "logged in" in agent.stderr.readline()
        target = f"127.0.0.1:{repeater.port};PLCID=1"
        assert lasal("write", target, "objRL.ServerData=44").returncode == 0
        assert "44" in lasal("read", stock.target, "objRL.ServerData").stdout
        # A stream that is open must not keep the agent from ending.
        repeater.call(1).expect(CONNECTED)
        agent.terminate()
        assert agent.wait(20) == 0
        assert stock.stop() == 0


def test_the_agent_checks_the_repeater_and_keeps_the_line_alive(programs):
    def take_line():
        line = Line(programs.stack.enter_context(listener.accept()[0]))
        line.socket.sendall(GREETING)
        return line

    def take_login(rounds=4096, password=PASSWORD):
        line = take_line()
        request = line.expect(REGISTER)
        challenge = struct.pack("<I16s16s", rounds, SALT, os.urandom(16))
        line.send(CHALLENGE, challenge)
        if rounds == 4096:
            client, stored, _ = keys_of(PASSWORD)
            assert line.expect(PROOF) == xor(client, mac(stored, request + challenge))
            line.send(WELCOME, mac(keys_of(password)[2], request + challenge))
        return line

    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.settimeout(20)
        port = listener.getsockname()[1]
        controller = programs.stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        controller.settimeout(20)
        address = f"127.0.0.1:{controller.getsockname()[1]}"
        agent = programs.agent(port, address, "KEEPALIVE_INTERVAL = 1\nKEEPALIVE_TMO = 2")
        assert take_login(rounds=1).read(1) == b"", "no proof that is cheap to attack"
        silent = take_login()
        silent.send(CALL, SALT + b"\x00\x04here")
        answer = take_line()
        assert answer.expect(ANSWER) == SALT
        answer.send(CONNECTED)
        relayed = Line(programs.stack.enter_context(controller.accept()[0]))
        silent.expect(PING)
        assert silent.read(1) == relayed.read(1) == b"", "its streams end with a lost login"
        assert take_login(password="other").read(1) == b""
        for text in ("1 rounds", "logged in", "relaying here", "no keep-alive", "does not know the password"):
            assert text in agent.stderr.readline()


def test_a_peer_tells_its_clients_apart(programs):
    """Comlink evicts the lists of another process with the same ApplID on the same host, and no others."""
    def comlink_login(source, instance):
        line = repeater.call(1, port=1, source=source)
        line.expect(CONNECTED)
        line.socket.sendall(bytes.fromhex("18000000 0000CEFA 04000040 00010000") +
                            struct.pack("<IIHHI", instance, 1, 15000, 1000, 7))
        assert len(line.read(28)) == 28
        return line

    repeater = programs.serve(stderr=subprocess.PIPE)
    programs.write_config(programs.folder / "C" / "LSLSYS" / "lslrepeater.cfg", repeater.port)
    (programs.folder / "C" / "AUTOEXEC.LSL").write_text("lslrpt start\n")
    with peer("--profile", "stock", "--root", programs.folder):
        while "logged in" not in (line := repeater.process.stderr.readline()):
            assert line
        first, elsewhere = comlink_login("127.0.0.2", 1), comlink_login("127.0.0.3", 2)
        comlink_login("127.0.0.2", 3)
        assert first.read(1) == b""
        elsewhere.socket.sendall(bytes.fromhex("0B000000 0000CEFA 00000040 03000000 020029"))
        assert elsewhere.read(20)[6:8] == b"\xCE\xFA"
