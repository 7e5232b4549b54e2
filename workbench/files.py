"""Read and write whole files without ever leaving half of one."""

import errno
import os
import stat
from contextlib import suppress

from workbench.errors import DixError

FilePath = str | os.PathLike[str]

MAX_FILE_BYTES = 500_000_000


def read_whole(path: FilePath) -> bytes:
    with open(path, "rb") as file:
        size = os.fstat(file.fileno()).st_size
        # A pipe has no size, and may have no end.
        content = b"" if size > MAX_FILE_BYTES else file.read(size + 1 if size else MAX_FILE_BYTES + 1)
    if max(size, len(content)) > MAX_FILE_BYTES:
        raise DixError(f"{path}: the file is over the limit of {MAX_FILE_BYTES // 1_000_000} MB")
    return content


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
            raise PermissionError(errno.EACCES, "The file is read-only")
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
                if hasattr(os, "chown"):
                    with suppress(PermissionError):
                        os.chown(draft, old.st_uid, old.st_gid)
                os.chmod(draft, stat.S_IMODE(old.st_mode))
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, target)
    except BaseException:
        with suppress(OSError):
            os.unlink(draft)
        raise


def refuse_overwriting(output: str | None, *inputs: str | None, role: str = "also an input") -> None:
    if output and os.path.isfile(output):
        for file in inputs:
            if file and os.path.exists(file) and os.path.samefile(file, output):
                raise DixError(f"{output}: this is {role}; choose another name for the output")
