"""The controller's drives."""
import os
from collections.abc import Callable
from datetime import datetime
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _native
from ._types import Buffer, LocalPath

if TYPE_CHECKING:
    from ._plc import Plc

#: Gets the bytes done and the bytes in all. An exception ends the transfer, which then raises it.
Progress = Callable[[int, int], object]


class FileInfo(NamedTuple):
    """A file or folder on the controller."""
    name: str
    size: int
    #: LSL32_ATTR_* bits.
    attributes: int
    #: By the controller's clock, which has no time zone; None if the entry has no valid date.
    changed: datetime | None

    @property
    def is_folder(self) -> bool:
        """Whether it is a folder."""
        return bool(self.attributes & 0x10)


def to_datetime(fields: tuple[Any, ...]) -> datetime:
    year, month, day, hour, minute, second, millisecond = fields
    return datetime(year, month, day, hour, minute, second, millisecond * 1000)


def _file_info(name: str, fields: tuple[Any, ...]) -> FileInfo:
    size, attributes, changed = fields
    try:
        return FileInfo(name, size, attributes, to_datetime(changed))
    except ValueError:
        return FileInfo(name, size, attributes, None)


class Files:
    r"""The files of a controller, by paths such as r"C:\DATA\LOG.TXT".

    A transfer that fails leaves its destination as it was. A stock controller allows `info`, `read` and
    `download`; the rest needs a peer.
    """

    def __init__(self, plc: "Plc") -> None:
        self._plc = plc

    def info(self, remote: str) -> FileInfo:
        """The size, attributes and date of a file or folder."""
        name = remote.replace("/", "\\").rpartition("\\")[2]
        return _file_info(name, _native.lasal_file_info(self._plc.handle, remote))

    def read(self, remote: str) -> bytes:
        """The content of a file of up to 256 MiB."""
        return _native.lasal_read_file(self._plc.handle, remote)

    def write(self, remote: str, data: Buffer) -> None:
        """Makes the bytes of a buffer the content of a file."""
        _native.lasal_write_file(self._plc.handle, remote, memoryview(data))

    def download(self, remote: str, local: LocalPath, progress: Progress | None = None) -> None:
        """Copies a file from the controller. `progress` gets the bytes done and the bytes in all."""
        _native.lasal_download(self._plc.handle, remote, os.fspath(local), progress)

    def upload(self, local: LocalPath, remote: str, progress: Progress | None = None) -> None:
        """Copies a file to the controller. `progress` gets the bytes done and the bytes in all."""
        _native.lasal_upload(self._plc.handle, os.fspath(local), remote, progress)

    def list(self, pattern: str) -> list[FileInfo]:
        r"""The entries that match a path whose last part may have * and ?, such as r"C:\*"."""
        found: list[FileInfo] = []
        _native.lasal_list_files(self._plc.handle, pattern, lambda *entry: found.append(_file_info(*entry)))
        return found

    def remove(self, remote: str) -> None:
        """Deletes a file or an empty folder."""
        _native.lasal_remove(self._plc.handle, remote)

    def rename(self, old: str, new: str) -> None:
        """Renames a file or folder."""
        _native.lasal_rename(self._plc.handle, old, new)

    def make_folder(self, remote: str) -> None:
        """Makes a folder and those above it. One that exists is no error."""
        _native.lasal_make_folder(self._plc.handle, remote)
