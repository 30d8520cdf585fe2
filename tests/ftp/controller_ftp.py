"""pyftpdlib, held to the verbs, path styles and list formats of a controller's FTP server."""
import contextlib
import os
import threading
import time

from pyftpdlib.authorizers import DummyAuthorizer
from pyftpdlib.filesystems import AbstractedFS
from pyftpdlib.handlers import FTPHandler, proto_cmds
from pyftpdlib.ioloop import IOLoop
from pyftpdlib.servers import FTPServer

VERBS = ("QUIT HELP NOOP USER PASS MODE TYPE STRU PORT PASV SYST DELE RMD CDUP CWD MKD PWD RNFR RNTO SIZE "
         "LIST NLST STOR RETR APPE").split()
USER = "service"
PASSWORD = "p@ss:w/rd; %41"


class Behaviour:
    """What the server does and has seen. Tests change it while it runs."""

    def __init__(self):
        self.style = "slash"
        self.windows_list = False
        self.overwrites = True
        self.pasv_address = None
        # Gets the handler, the verb and its argument; true means that it has dealt with the command.
        self.intercept = lambda handler, verb, argument: False
        self.lines = []
        self.connections = 0
        self.port = 0
        self.is_idle = lambda: True

    def verbs(self):
        return [line.split(" ")[0] for line in self.lines]

    def to_unix(self, path):
        """None for a path that a server of this style does not take."""
        if self.style == "slash":
            return None if "\\" in path or ":" in path else path
        if self.style == "drive" and path.upper().startswith("C:\\"):
            path = path[2:]
        return None if "/" in path or ":" in path else path.replace("\\", "/")


def handler_for(behaviour, root):
    class Files(AbstractedFS):
        def format_list(self, folder, names, ignore_err=True):
            if not behaviour.windows_list:
                yield from super().format_list(folder, names, ignore_err)
                return
            for name in names:
                path = os.path.join(folder, name)
                changed = time.strftime("%m-%d-%y  %I:%M%p", time.gmtime(os.path.getmtime(path)))
                size = "      <DIR>         " if os.path.isdir(path) else f"{os.path.getsize(path):20}"
                yield f"{changed} {size} {name}\r\n".encode()

        def rename(self, source, target):
            if not behaviour.overwrites and os.path.exists(target):
                raise FileExistsError(17, "File exists")
            super().rename(source, target)

    class Handler(FTPHandler):
        abstracted_fs = Files
        authorizer = DummyAuthorizer()
        auth_failed_timeout = 0.001

        def on_connect(self):
            behaviour.connections += 1
            self.masquerade_address = behaviour.pasv_address

        def pre_process_command(self, line, verb, argument):
            behaviour.lines.append(line)
            if behaviour.intercept(self, verb, argument):
                return
            if verb == "PWD" and behaviour.style != "slash":
                return self.respond('257 "C:\\"' if behaviour.style == "drive" else '257 "\\"')
            if argument and verb not in ("USER", "PASS"):
                argument = behaviour.to_unix(argument)
                if argument is None:
                    return self.respond("550 Bad path.")
            super().pre_process_command(line, verb, argument)

    Handler.proto_cmds = {verb: proto_cmds[verb] for verb in VERBS}
    Handler.authorizer.add_user(USER, PASSWORD, str(root), perm="elradfmw")
    Handler.authorizer.add_user("reader", PASSWORD, str(root), perm="elr")
    return Handler


@contextlib.contextmanager
def ftp_server(root):
    """Serves the folder on a free loopback port. At the end it must have seen only those verbs."""
    behaviour = Behaviour()
    server = FTPServer(("127.0.0.1", 0), handler_for(behaviour, root), ioloop=IOLoop())
    behaviour.port = server.address[1]
    behaviour.is_idle = lambda: len(server.ioloop.socket_map) == 1
    stop = threading.Event()

    def serve():
        while not stop.is_set():
            server.ioloop.loop(0.01, blocking=False)
        server.close_all()

    thread = threading.Thread(target=serve)
    thread.start()
    try:
        yield behaviour
    finally:
        stop.set()
        thread.join()
    assert set(behaviour.verbs()) <= set(VERBS)
