import base64
import email.utils
import json
import threading
import time

import pytest

from officia import OfficiaError
from officia.services.addresses import checked_url, is_same_server
from officia.services.cache import KEPT_DAYS, Cache
from officia.services.client import BACKOFF_SECONDS, Client, Request
from officia.services.credentials import Credentials
from tests.servers import CUT, Reply, free_ports, in_turn, isolate, stand_in

OK = Reply(200, "fine")
PASSWORD = Credentials("ann", "sésame")
TOKEN = Credentials(token="t0ken")
BASIC = "Basic " + base64.b64encode("ann:sésame".encode()).decode()


@pytest.fixture(autouse=True)
def pauses(monkeypatch, tmp_path):
    return isolate(monkeypatch, tmp_path)


def send(url, credentials=None, timeout=20, rest=0, **request):
    with Client(timeout=timeout, credentials=credentials, rest=rest) as client:
        return client.send(Request(request.pop("method", "GET"), url, **request))


def failure(url, *arguments, **options):
    with pytest.raises(OfficiaError) as raised:
        send(url, *arguments, **options)
    return raised.value.findings[0]


def guarded(challenge, then=OK):
    refusal = Reply(401, "", {"WWW-Authenticate": challenge})
    return lambda request: then if "Authorization" in request.headers else refusal


def authorizations(server):
    return [request.headers.get("Authorization") for request in server.seen]


def test_the_user_agent_names_the_tool_and_a_contact(monkeypatch):
    monkeypatch.setenv("OFFICIA_CONTACT", "ann@example.org\r\nX-Other: 1")
    with stand_in(in_turn(OK)) as server:
        send(server.url)
    [request] = server.seen
    assert request.headers["User-Agent"].startswith("Officia/0.")
    assert "ann@example.org" in request.headers["User-Agent"]
    assert "X-Other" not in request.headers


@pytest.mark.parametrize("status", [429, 503])
def test_retry_after_is_honoured(status, pauses):
    with stand_in(in_turn(Reply(status, "", {"Retry-After": "7"}), OK)) as server:
        assert send(server.url).text == "fine"
    assert pauses == [7]


def test_retry_after_may_be_a_date(pauses):
    date = email.utils.formatdate(time.time() + 200, usegmt=True)
    with stand_in(in_turn(Reply(429, "", {"Retry-After": date}), OK)) as server:
        send(server.url)
    assert 100 < pauses[0] <= 200


def test_a_429_that_names_no_pause_gets_the_services_rest(pauses):
    with stand_in(in_turn(Reply(429, "", {"Retry-After": "soon"}), OK)) as server:
        send(server.url, rest=60)
    assert pauses == [60]


def test_a_very_long_pause_is_neither_waited_out_nor_cut_short():
    with stand_in(in_turn(Reply(429, "", {"Retry-After": "86400"}))) as server:
        finding = failure(server.url)
    assert (finding.code, len(server.seen)) == ("server-busy", 1)
    assert "1,440 minutes" in finding.message


@pytest.mark.parametrize(
    ("reply", "code"),
    [
        (Reply(503), "server-error"),
        (CUT, "server-unreachable"),
        (Reply(200, "half", {"Content-Length": 100}), "server-unreachable"),
    ],
)
def test_retries_are_bounded(reply, code, pauses):
    with stand_in(in_turn(reply)) as server:
        assert failure(server.url).code == code
    assert (len(server.seen), pauses) == (4, list(BACKOFF_SECONDS))


@pytest.mark.parametrize("words", ["The query was stopped after 2 s.", "Query timed out"])
def test_a_query_that_the_server_gave_up_is_not_repeated(words, pauses):
    with stand_in(in_turn(Reply(503, words))) as server:
        assert words in failure(server.url).message
    assert (len(server.seen), pauses) == (1, [])


def test_a_closed_port():
    assert "could not be reached" in failure(f"http://127.0.0.1:{free_ports(1)[0]}").message


def test_a_silent_server_times_out_and_is_not_asked_again(pauses):
    over = threading.Event()
    with stand_in(lambda request: over.wait(30) and OK) as server:
        finding = failure(server.url, timeout=0.2)
        over.set()
    assert (finding.code, pauses) == ("server-timeout", [])


def test_requests_keep_their_distance(pauses):
    with stand_in(in_turn(OK)) as server, Client(timeout=20, interval=100) as client:
        client.send(Request("GET", server.url))
        client.send(Request("GET", server.url))
    assert pauses == [pytest.approx(100, abs=20)]


@pytest.mark.parametrize(("credentials", "header"), [(PASSWORD, BASIC), (TOKEN, "Bearer t0ken")])
def test_credentials_are_sent_once_they_are_demanded(credentials, header):
    with stand_in(guarded('Basic realm="x"')) as server:
        send(server.url, credentials)
    assert authorizations(server) == [None, header]


def test_ones_own_store_gets_the_token_at_once():
    with stand_in(in_turn(OK)) as server:
        send(server.url, TOKEN, private=True)
    assert authorizations(server) == ["Bearer t0ken"]


def test_a_digest_server_never_sees_the_password():
    with stand_in(guarded('Digest realm="x", nonce="1", qop="auth"')) as server:
        send(server.url, PASSWORD)
    assert [header.split()[0] for header in filter(None, authorizations(server))] == ["Digest"]


def test_netrc_is_not_read(monkeypatch, tmp_path):
    (tmp_path / "netrc").write_text("machine 127.0.0.1 login ann password other\n")
    monkeypatch.setenv("NETRC", str(tmp_path / "netrc"))
    with stand_in(in_turn(Reply(302, "", {"Location": "/next"}), OK)) as server:
        send(server.url)
    assert authorizations(server) == [None, None]


@pytest.mark.parametrize("credentials", [PASSWORD, TOKEN])
def test_credentials_do_not_follow_a_redirect_to_another_server(credentials):
    with (
        stand_in(guarded("Basic")) as other,
        stand_in(guarded("Basic", Reply(307, "", {"Location": other.url}))) as server,
    ):
        assert failure(server.url, credentials).code == "redirect-refused"
    assert any(authorizations(server))
    assert authorizations(other) == [None]


def test_a_write_does_not_follow_to_another_server_at_all():
    with (
        stand_in(in_turn(OK)) as other,
        stand_in(in_turn(Reply(307, "", {"Location": other.url}))) as server,
    ):
        finding = failure(server.url, TOKEN, method="PUT", data=b"x", private=True)
    assert (finding.code, other.seen) == ("redirect-refused", [])


@pytest.mark.parametrize("location", ["/new", "/new?graph=g"])
def test_a_redirected_write_keeps_its_method_body_and_graph(location):
    with stand_in(in_turn(Reply(301, "", {"Location": location}), OK)) as server:
        send(server.url, method="PUT", params={"graph": "g"}, data=b"x", private=True)
    last = server.seen[-1]
    assert (last.method, last.target, last.body) == ("PUT", "/new?graph=g", b"x")


@pytest.mark.parametrize("location", ["/again", "nothing:here", "http://["])
def test_redirects_that_lead_nowhere(location):
    with stand_in(in_turn(Reply(302, "", {"Location": location}))) as server:
        assert failure(server.url).code == "redirect-refused"


@pytest.mark.parametrize("credentials", [PASSWORD, TOKEN])
def test_an_error_page_that_repeats_a_secret_is_quoted_without_it(credentials):
    def answer(request):
        page = f"<p>Bad \x1b[2J{request.headers['Authorization']} {credentials.password}</p>"
        refusal = Reply(500, page, {"Content-Type": "text/html"})
        return refusal if "Authorization" in request.headers else Reply(401)

    with stand_in(answer) as server:
        text = str(failure(server.url + "/?key=hush", credentials)) + repr(credentials)
    assert "***" in text
    assert not [s for s in ("sésame", BASIC[6:], "t0ken", "hush", "\x1b", "<p>") if s in text]


@pytest.mark.parametrize(
    ("name", "value"), [("TOKEN", "hush\nhush"), ("PASSWORD", "hush"), ("USER", 'hush"')]
)
def test_unusable_credentials_are_named_but_not_shown(name, value, monkeypatch):
    monkeypatch.setenv(f"OFFICIA_{name}", value)
    with pytest.raises(OfficiaError, match="credentials-invalid") as raised:
        Credentials.from_environment()
    assert "hush" not in str(raised.value)


@pytest.mark.parametrize(
    "url",
    ["http://a:hush@h/", "http://a:hu/sh@h/", "a:hush@h", "h:7878", "http://", "http://h:hush/"],
)
def test_bad_addresses_are_refused_and_not_repeated(url):
    with pytest.raises(OfficiaError, match="endpoint-invalid") as raised:
        checked_url(url, "--endpoint")
    assert "hu" not in str(raised.value)


def test_what_counts_as_the_same_server():
    assert is_same_server("http://h/a", "http://H:80/b")
    assert is_same_server("http://h/", "https://h/")
    assert not is_same_server("https://h/", "http://h/")
    assert not is_same_server("http://h/", "http://h:8080/")
    assert not is_same_server("http://h/", "http://h.example/")


def test_the_cache_keeps_answers_until_they_are_old_damaged_or_refreshed(tmp_path):
    def answer(new, refresh=False):
        return Cache("s", refresh=refresh, findings=[]).answer("question", lambda: new)

    assert [answer(None), answer(2), answer(3, refresh=True), answer(4)] == [None, None, 3, 3]
    [file] = (tmp_path / "cache" / "s").iterdir()
    file.write_text(json.dumps({"time": time.time() - (KEPT_DAYS + 1) * 86400, "answer": 3}))
    assert answer(5) == 5
    file.write_text("{")
    assert answer(6) == 6


def test_a_cache_that_cannot_be_written_costs_one_warning(tmp_path):
    (tmp_path / "cache").write_text("a file")
    cache = Cache("s", refresh=False, findings=(findings := []))
    assert [cache.answer(question, lambda: 1) for question in "ab"] == [1, 1]
    assert [finding.code for finding in findings] == ["cache-unwritable"]
