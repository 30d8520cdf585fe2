"""The programs against counterparts that share no code with them: the openssl program, and the login of
docs/security.md written anew."""
import contextlib
import hashlib
import hmac
import os
import re
import socket
import struct
import subprocess
import threading
import time

import pytest
from programs import BUILD, lasal, peer

LOCKED = b"LSL-PEER\x01\x00\x01\x00\x00\x00"
PROJECT_INFO = bytes.fromhex("60 00000100 00000100")
NO_PROJECT = bytes(21)
BEGIN, PROVE = b"\xf0\x46\x00", b"\xf0\x47\x00"
CPU_STATE, RESET, ROUTE = b"\x2e", b"\xf0\x2e\x00", b"\xf0\x48\x00\x01\x00\x00\x00"
# The flags of a frame, which are also the size of its command or status.
REQUEST, RESPONSE = 1, 3


def send(stream, body, flags=REQUEST, sequence=1):
    head = struct.pack("<HHHI", 1, sequence, flags, len(body) - flags)
    stream.write(head + struct.pack("<H", ~sum(struct.unpack("<5H", head)) & 0xFFFF) + body)
    stream.flush()


def read_frame(stream):
    _, sequence, flags, length, _ = struct.unpack("<HHHIH", stream.read(12))
    return sequence, stream.read(length + flags)


def call(stream, body):
    """The status byte and the data of an Online response."""
    send(stream, body)
    reply = read_frame(stream)[1]
    return reply[0], reply[3:]


def connect(port, source="127.0.0.1"):
    with socket.create_connection(("127.0.0.1", port), 20, (source, 0)) as connection:
        return connection.makefile("rwb")


def prepare_login(stream, password, over_tls=False):
    """The client's proof, and the signature that the peer owes for it."""
    assert call(stream, PROJECT_INFO) == (0, NO_PROJECT + LOCKED)
    hello = os.urandom(32) + bytes([over_tls])
    challenge = call(stream, BEGIN + hello)[1]
    iterations, salt, _ = struct.unpack("<I16s32s", challenge)
    salted = hashlib.pbkdf2_hmac("sha256", password.encode(), salt, iterations)
    client_key, server_key = (hmac.digest(salted, name, "sha256") for name in (b"Client Key", b"Server Key"))
    transcript = b"LSL-LOGIN-1" + hello + challenge
    mask = hmac.digest(hashlib.sha256(client_key).digest(), transcript, "sha256")
    return bytes(a ^ b for a, b in zip(client_key, mask)), hmac.digest(server_key, transcript, "sha256")


def with_password(password):
    return {**os.environ, "LASAL_PASSWORD": password}


@pytest.fixture
def locked(tmp_path):
    file = tmp_path / "password"
    command = [BUILD / "bin" / "lasal-peer", "--save-password", file]
    subprocess.run(command, input="Grün\n".encode(), check=True)
    assert re.fullmatch(r"lasal-password-hash 1 100000 \w{32} \w{64} \w{64}\n", file.read_text())
    assert file.stat().st_mode & 0o077 == 0
    with peer("--password-file", file, "--direct-port", 0) as running:
        yield running


def test_the_login_is_as_specified_and_cannot_be_replayed(locked):
    stream = connect(locked.port)
    proof, signature = prepare_login(stream, "Grün")
    assert call(stream, PROVE + proof) == (0, signature)
    assert call(stream, CPU_STATE) == (0, b"\0")

    stream = connect(locked.port)
    prepare_login(stream, "Grün")
    status, refusal = call(stream, PROVE + proof)
    assert (status, refusal[:4], stream.read()) == (1, struct.pack("<I", 0x20000038), b"")


def test_nothing_is_served_on_any_port_before_the_login(locked):
    for body in CPU_STATE, RESET, ROUTE, PROVE + bytes(32):
        stream = connect(locked.port)
        call(stream, PROJECT_INFO)
        assert call(stream, body)[0] == 1
        assert stream.read() == b""
    descriptor_crc = bytes.fromhex("0b000000 0000cefa 00000040 03000000 0200 20")
    start_list = bytes.fromhex("08000000 0000cefa 02000040 01000100")
    for port, question in (locked.port + 1, descriptor_crc), (locked.port + 2, start_list):
        stream = connect(port)
        stream.write(question)
        stream.flush()
        assert stream.read() == b""
    direct = connect(int(re.search(r"direct (\d+)", locked.listening)[1]))
    assert direct.read(14) == LOCKED
    assert call(direct, CPU_STATE)[0] == 1


def test_guesses_take_turns_even_on_several_connections(locked):
    streams = [connect(locked.port, "127.0.0.2") for _ in range(4)]
    proofs = [prepare_login(stream, "guess")[0] for stream in streams]
    start = time.monotonic()
    for stream, proof in zip(streams, proofs):
        send(stream, PROVE + proof)
    assert [read_frame(stream)[1][0] for stream in streams] == [1] * 4
    assert time.monotonic() - start >= 0.1 + 0.2 + 0.4


def test_idle_connections_of_one_host_keep_no_other_out(locked):
    patient = connect(locked.port)
    proof, signature = prepare_login(patient, "Grün")
    crowd = [connect(locked.port, "127.0.0.2") for _ in range(260)]
    assert crowd[0].read() == b""
    assert call(patient, PROVE + proof) == (0, signature)


def test_the_environments_password_is_only_for_those_who_ask(locked):
    def read(target):
        result = lasal("read", target, "objRL.ServerData", env=with_password("Grün"))
        assert result.returncode == 0, result.stderr

    read(locked.target)
    for profile in "full", "stock":
        with peer("--profile", profile) as running:
            read(running.target)
            read(running.target + ";VIA=COMLINK")
            assert running.stop() == 0


@pytest.mark.parametrize("iterations, cause", [(1, "rounds"), (2**31, "rounds"), (4096, "without knowing")])
def test_the_client_sees_through_a_peer_that_lacks_the_password(iterations, cause):
    heard = []

    def pretend(listener):
        with listener.accept()[0] as connection, contextlib.suppress(struct.error):
            stream = connection.makefile("rwb")
            for data in NO_PROJECT + LOCKED, struct.pack("<I", iterations) + bytes(48), bytes(32):
                sequence, body = read_frame(stream)
                heard.append(body)
                send(stream, bytes(3) + data, RESPONSE, sequence)

    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=pretend, args=[listener], daemon=True)
        thread.start()
        result = lasal("info", f"127.0.0.1:{listener.getsockname()[1]}", env=with_password("hunter2"))
        thread.join(20)
    assert result.returncode != 0 and cause in result.stderr
    assert heard[0] == PROJECT_INFO and b"hunter2" not in b"".join(heard)


@pytest.fixture(scope="module")
def identity(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tls")
    subprocess.run("openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=plc "
                   "-addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem".split(),
                   cwd=folder, check=True, capture_output=True)
    return folder / "cert.pem", folder / "key.pem"


def tls_peer(identity, *more):
    return peer("--tls-port", 0, "--cert", identity[0], "--key", identity[1], "--tls-only", *more)


class Openssl(subprocess.Popen):
    """s_client or s_server, as a stream of what travels inside TLS."""

    def __init__(self, *arguments):
        super().__init__(["openssl", *map(str, arguments), "-quiet", "-cipher", "DEFAULT:@SECLEVEL=0"],
                         stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.read, self.write, self.flush = self.stdout.read, self.stdin.write, self.stdin.flush
        self.watchdog = threading.Timer(30, self.terminate)
        self.watchdog.start()

    def __exit__(self, *error):
        self.watchdog.cancel()
        self.terminate()
        super().__exit__(*error)


def test_the_peer_serves_s_client_from_tls_1_2_on(identity):
    with tls_peer(identity) as running:
        command = ["s_client", "-connect", f"127.0.0.1:{running.port}", "-CAfile", identity[0],
                   "-verify_return_error"]
        for version in "-tls1_2", "-tls1_3":
            with Openssl(*command, version) as client:
                assert call(client, CPU_STATE) == (0, b"\0")
        with Openssl(*command, "-tls1_1") as client:
            assert b"alert protocol version" in client.stderr.read()


def test_a_login_does_not_pass_something_that_ends_tls(identity, tmp_path):
    (tmp_path / "password").write_text("pw\n")
    with tls_peer(identity, "--password-file", tmp_path / "password") as running:
        with Openssl("s_client", "-connect", f"127.0.0.1:{running.port}") as client:
            call(client, PROJECT_INFO)
            assert b"ends TLS" in call(client, BEGIN + bytes(33))[1]
        with Openssl("s_client", "-connect", f"127.0.0.1:{running.port}") as client:
            proof_without_binding = prepare_login(client, "pw", over_tls=True)[0]
            assert b"is wrong" in call(client, PROVE + proof_without_binding)[1]


@contextlib.contextmanager
def s_server(identity, version):
    """The server, and a client that tries to reach it. The server demands the client's certificate."""
    with socket.create_server(("127.0.0.1", 0)) as placeholder:
        port = placeholder.getsockname()[1]
    certificate, key = identity
    with Openssl("s_server", "-accept", f"127.0.0.1:{port}", "-cert", certificate, "-key", key, version,
                 "-Verify", 1, "-verify_return_error", "-CAfile", certificate) as server:
        while server.poll() is None:
            with contextlib.suppress(ConnectionRefusedError):
                connect(port).close()
                break
            time.sleep(0.01)
        target = f"127.0.0.1:{port};CA_FILE={certificate};CERT={certificate};KEY={key}"
        password = certificate.with_name("password")
        password.write_text("pw")
        command = [BUILD / "bin" / "lasal", "info", target, "--password-file", password]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as client:
            yield server, client


@pytest.mark.parametrize("version", ["-tls1_2", "-tls1_3"])
def test_the_client_talks_to_s_server(identity, version):
    with s_server(identity, version) as (server, client):
        sequence, body = read_frame(server)
        assert body == PROJECT_INFO
        send(server, bytes(3) + NO_PROJECT, RESPONSE, sequence)
        assert "not sent to this stock controller" in client.stderr.read()


def test_the_client_refuses_tls_1_1(identity):
    with s_server(identity, "-tls1_1") as (_, client):
        assert "protocol version" in client.stderr.read()
