"""Read and write whole files without ever leaving half of one."""

import errno
import os
import stat
import sys
import time
from contextlib import suppress

from workbench.errors import DixError
from workbench.messages import tr

FilePath = str | os.PathLike[str]

MAX_FILE_BYTES = 500_000_000
_WAITS_FOR_A_READER = (0.01, 0.03, 0.1, 0.3, 0.5)  # seconds


def read_whole(path: FilePath) -> bytes:
    with open(path, "rb") as file:
        size = os.fstat(file.fileno()).st_size
        # A pipe has no size, and may have no end.
        content = b"" if size > MAX_FILE_BYTES else file.read(size + 1 if size else MAX_FILE_BYTES + 1)
    if max(size, len(content)) > MAX_FILE_BYTES:
        raise too_large(path)
    return content


def too_large(path: FilePath) -> DixError:
    return DixError(
        tr("{file}: the file is over the limit of {size} MB", file=path, size=MAX_FILE_BYTES // 10**6)
    )


def write_whole(path: FilePath, content: bytes) -> None:
    """Replace a file in one step. A link to it stays a link, and its mode and owner are kept."""
    try:
        try:
            old = os.stat(path)
        except FileNotFoundError:
            old = None
        if old and not stat.S_ISREG(old.st_mode):  # a pipe or a device cannot be replaced
            with open(path, "wb") as stream:
                stream.write(content)
        elif old and not os.access(path, os.W_OK):
            raise PermissionError(errno.EACCES, tr("The file is read-only"))
        else:
            _swap_in(os.path.realpath(path), content, old)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from error


def _swap_in(target: str, content: bytes, old: os.stat_result | None) -> None:
    folder, name = os.path.split(target)
    draft = os.path.join(folder, f".{name[:60]}.{os.urandom(4).hex()}.tmp")
    try:
        with open(draft, "xb") as file:
            if old:
                _inherit(draft, old)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        _replace(draft, target)
    except BaseException:
        with suppress(OSError):
            os.unlink(draft)
        raise


def _inherit(draft: str, old: os.stat_result) -> None:
    """As far as may be: a memory stick or a network drive can have neither owners nor modes."""
    if sys.platform != "win32":
        with suppress(OSError):
            os.chown(draft, old.st_uid, old.st_gid)
    with suppress(OSError):
        os.chmod(draft, stat.S_IMODE(old.st_mode))


def _replace(draft: str, target: str) -> None:
    """Windows refuses while any program has either file open, as virus scanners do for a moment."""
    if sys.platform == "win32":
        for seconds in _WAITS_FOR_A_READER:
            with suppress(PermissionError):
                return os.replace(draft, target)
            time.sleep(seconds)
    return os.replace(draft, target)


def refuse_overwriting(output: str | None, *inputs: str | None, role: str = "") -> None:
    """`role` says what the inputs are, as in "the dictionary itself"."""
    if output and os.path.isfile(output):
        for file in inputs:
            if file and os.path.exists(file) and os.path.samefile(file, output):
                message = tr(
                    "{file}: this is {role}; choose another name for the output",
                    file=output,
                    role=role or tr("also an input"),
                )
                raise DixError(message)
