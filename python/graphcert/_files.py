"""Writing a file so that it appears whole or not at all."""

import os
import uuid
from pathlib import Path

FilePath = str | os.PathLike[str]


def write_whole(path: FilePath, content: bytes) -> None:
    destination = Path(path).resolve()
    temporary = destination.with_name(f".graphcert-{uuid.uuid4().hex}")
    try:
        temporary.write_bytes(content)
        temporary.replace(destination)
    finally:
        temporary.unlink(missing_ok=True)
