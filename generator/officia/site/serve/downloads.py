"""Whole vocabularies, sent from disk so that a client who pauses holds no thread.

Waitress keeps a thread for as long as it reads a response from Python. A file it sends by itself.
"""

import threading
from collections.abc import Callable, Iterable
from pathlib import Path

from flask import Response, send_file


class Download:
    """One file, which is written when it is first asked for."""

    def __init__(self, file: Path, text_of: Callable[[], Iterable[str]]) -> None:
        self._file = file
        self._text_of = text_of
        self._lock = threading.Lock()

    def response(self, media_type: str) -> Response:
        """The file; or, where the disk has no room for it, the text as it is made."""
        try:
            self._write_once()
            # Waitress would read the answer to a request for a range from Python again.
            return send_file(self._file, media_type, conditional=False, etag=False)
        except OSError:
            return Response(self._text_of(), mimetype=media_type)

    def _write_once(self) -> None:
        with self._lock:
            if self._file.exists():
                return
            try:
                with self._file.open("wb") as stream:
                    stream.writelines(map(str.encode, self._text_of()))
            except BaseException:
                self._file.unlink(missing_ok=True)
                raise
