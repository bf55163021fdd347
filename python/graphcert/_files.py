"""Writing a file so that it appears whole or not at all, and no input is lost."""

import os
import re
import shutil
import sys
import uuid
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

FilePath = str | os.PathLike[str]

_MOST_LINKS = 40


@dataclass(frozen=True)
class InputFile:
    """A file that was read, known again under any other name."""

    real_path: str
    stamp: tuple[int, ...]

    @classmethod
    def at(cls, path: FilePath) -> "InputFile":
        return cls(os.path.realpath(path), _stamp(path))

    def is_at(self, path: FilePath) -> bool:
        """The stamp finds a file that has been moved since, and the path one that has changed."""
        if not os.path.isfile(path):
            return False
        return _stamp(path) == self.stamp or (
            os.path.exists(self.real_path) and os.path.samefile(path, self.real_path)
        )


def write_whole(path: FilePath, content: bytes, inputs: Iterable[InputFile]) -> None:
    """Replaces a file that is none of `inputs`, or appends to a stream or device."""
    if any(file.is_at(path) for file in inputs):
        raise ValueError(f"{os.fspath(path)}: this is an input, and would be overwritten")
    stream = _stream(path)
    if stream is None:
        _replace(Path(path).resolve(), content)
        return
    # What has been printed so far should come first.
    for printed in sys.stdout, sys.stderr:
        with suppress(AttributeError, OSError, ValueError):
            printed.flush()
    with open(stream, "ab", closefd=not isinstance(stream, int)) as file:
        file.write(content)


def _stamp(path: FilePath) -> tuple[int, ...]:
    """Has the size and time too, since a new file may get the inode of a deleted one."""
    status = os.stat(path)
    return status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns


def _stream(path: FilePath) -> int | FilePath | None:
    """What to append to, if `path` is not a plain file: one of our descriptors, or else `path`."""
    link = Path(path)
    # Link by link, since /dev/stdout leads on to the plain file that it is redirected to.
    for _ in range(_MOST_LINKS):
        folder = link.parent.resolve()
        descriptors = re.fullmatch(r"/dev/fd|/proc/(\d+)(/task/\d+)?/fd", str(folder))
        if descriptors and link.name.isdecimal():
            return int(link.name) if descriptors[1] in (None, str(os.getpid())) else path
        if not link.is_symlink():
            break
        link = folder / link.readlink()
    return path if os.path.exists(path) and not os.path.isfile(path) else None


def _replace(destination: Path, content: bytes) -> None:
    temporary = destination.with_name(f".graphcert-{uuid.uuid4().hex}")
    try:
        temporary.write_bytes(content)
        if destination.exists():
            shutil.copymode(destination, temporary)
        temporary.replace(destination)
    finally:
        temporary.unlink(missing_ok=True)
