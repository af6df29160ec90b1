import socket
from contextlib import ExitStack
from urllib.parse import urlsplit

import requests
from flask import Flask

from officia.site.serve.downloads import Download
from officia.site.serve.server import _THREADS
from tests.building import FIVE_COLUMNS, write_table


def test_paused_downloads_hold_no_thread(started, tmp_path):
    # Long notes make the download larger than all the buffers on its way.
    rows = [f"Spain,King,Ann,{year},{year},{'word ' * 6000}{year}" for year in range(1000, 1900, 2)]
    table = write_table(tmp_path / "long.csv", [f"{FIVE_COLUMNS},public_note", *rows])
    with started(source=table) as (_, server), ExitStack() as paused:
        address = urlsplit(server)
        for _ in range(_THREADS + 1):
            client = paused.enter_context(socket.create_connection(("127.0.0.1", address.port), 60))
            client.sendall(b"GET /downloads/vocabulary.nt HTTP/1.1\r\nHost: localhost\r\n\r\n")
            assert client.recv(12) == b"HTTP/1.1 200"
        assert requests.get(server, timeout=60).ok
        whole = requests.get(f"{server}downloads/vocabulary.nt", timeout=60)
        assert len(whole.content) > 24_000_000


def test_a_download_that_cannot_be_kept_is_still_sent(tmp_path):
    download = Download(tmp_path / "absent" / "vocabulary.ttl", lambda: ["Wał", "ęsa"])
    with Flask(__name__).test_request_context():
        assert download.response("text/turtle").get_data(as_text=True) == "Wałęsa"
