"""The HTTP client, with retries, rate limits for public services, and safe credentials."""

import email.utils
import os
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from time import monotonic, sleep, time
from typing import Self
from urllib.parse import urljoin

import requests
import urllib3
from requests.auth import AuthBase

from officia import progress
from officia.model.findings import Finding, OfficiaError, Place, error, note
from officia.services import failures
from officia.services.addresses import is_loopback, is_requestable, is_same_server, shown
from officia.services.credentials import ANONYMOUS, Credentials
from officia.services.failures import RequestFailed
from officia.version import __version__

BACKOFF_SECONDS = (0.5, 1.0, 2.0)
"""The pause before each new attempt, where the server names none."""
LONGEST_WAIT = 300
MOST_REDIRECTS = 5

_CONNECT_SECONDS = 15
_REST_SECONDS = 60
_UNFIT_FOR_A_COMMENT = re.compile(r"[^!-~]|[()]")
"""What would break the parentheses of a User-Agent: those, and all but visible ASCII."""
_TRANSIENT = (429, 502, 503, 504)


@dataclass(frozen=True, slots=True)
class Request:
    """It may be sent more than once, so it has to be safe to repeat.

    A ``private`` one is for the user's own store. It follows a redirect only within that server.
    """

    method: str
    url: str
    params: Mapping[str, str] = field(default_factory=dict)
    data: Mapping[str, str] | bytes | None = None
    headers: Mapping[str, str] = field(default_factory=dict)
    private: bool = False


class _Session(requests.Session):
    def get_redirect_target(self, resp: requests.Response) -> None:
        """``Client`` decides on redirects; requests is not even to prepare them."""


class Client:
    """``interval`` is the least time between requests, ``rest`` the pause after a bare 429.

    Credentials go only to the server that was asked, and only once it has demanded them.
    """

    def __init__(
        self,
        *,
        timeout: float,
        credentials: Credentials | None = None,
        interval: float = 0,
        rest: float = 0,
    ) -> None:
        if not 0 < timeout <= 86_400:
            message = f"{timeout:g} cannot be used here."
            fix = "Give more than 0 seconds, and at most 86400."
            raise OfficiaError(error("setting-invalid", message, fix, Place("", 0, "--timeout")))
        self._timeout = timeout
        self._interval = interval
        self._rest = rest
        self._credentials = credentials
        self._signed_in: dict[str, AuthBase] = {}
        self._next_turn = 0.0
        self._session = _Session()
        self._session.headers["User-Agent"] = user_agent()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._session.close()

    def send(
        self, request: Request, accept: Callable[[requests.Response], bool] = lambda _: False
    ) -> requests.Response:
        """The successful answer, or any other that ``accept`` takes. Else ``RequestFailed``."""
        asked = request.url
        for _ in range(MOST_REDIRECTS + 1):
            is_trusted = is_same_server(asked, request.url)
            response = self._authorized(request) if is_trusted else self._retried(request)
            status = response.status_code
            if 200 <= status < 300 or accept(response):
                return response
            if response.is_redirect:
                request = _redirected(request, response, asked)
            elif status in (401, 403) and not is_trusted:
                message = f"It redirects to {shown(request.url)}, and credentials do not follow."
                raise failures.misdirected(asked, message, status)
            else:
                raise failures.refused(response, self._credentials)
        raise failures.misdirected(
            asked, f"It redirects without end: {shown(request.url)}.", status
        )

    def _authorized(self, request: Request) -> requests.Response:
        server = urljoin(request.url, "/")
        credentials = self._credentials
        if request.private and credentials and not credentials.user:
            # A gateway that wants a token may send a stranger to its login page, not say 401.
            self._signed_in[server] = credentials.answering("")
        response = self._retried(request, self._signed_in.get(server, ANONYMOUS))
        if response.status_code in (401, 403) and credentials and server not in self._signed_in:
            challenge = response.headers.get("WWW-Authenticate", "")
            self._signed_in[server] = credentials.answering(challenge)
            return self._retried(request, self._signed_in[server])
        return response

    def _retried(self, request: Request, auth: AuthBase = ANONYMOUS) -> requests.Response:
        """Try again after a cut connection or a transient refusal, but never after a time-out."""
        pauses = iter(BACKOFF_SECONDS)
        while True:
            pause = next(pauses, None)
            try:
                response = self._once(request, auth)
            except (OSError, ValueError, urllib3.exceptions.HTTPError) as cause:
                if pause is None or not _is_transient(cause):
                    raise failures.unanswered(request.url, cause, self._timeout) from None
            else:
                if pause is None or response.status_code not in _TRANSIENT:
                    return response
                if failures.is_given_up(response):
                    return response
                if response.status_code == 429:
                    pause = max(pause, self._rest)
                pause = _retry_after(response, pause)
            with progress.stage("Waiting to ask the server again"):
                sleep(pause)

    def _once(self, request: Request, auth: AuthBase) -> requests.Response:
        if (early := self._next_turn - monotonic()) > 0:
            sleep(early)
        try:
            return self._session.request(
                request.method,
                request.url,
                params=request.params,
                data=request.data,
                headers=request.headers,
                auth=auth,
                allow_redirects=False,
                timeout=(min(_CONNECT_SECONDS, self._timeout), self._timeout),
            )
        finally:
            self._next_turn = monotonic() + self._interval


def user_agent() -> str:
    """What Wikimedia's policy asks for: the tool, a way to reach its user, and the library."""
    given = os.environ.get("OFFICIA_CONTACT", "")
    contact = " ".join(_UNFIT_FOR_A_COMMENT.sub(" ", given).split())
    about = "; ".join(filter(None, ("library authority headings", contact)))
    return f"Officia/{__version__} ({about}) python-requests/{requests.__version__}"


def _is_transient(cause: Exception) -> bool:
    is_cut = isinstance(cause, requests.ConnectionError | requests.exceptions.ChunkedEncodingError)
    is_lasting = isinstance(cause, requests.exceptions.SSLError | requests.ConnectTimeout)
    return is_cut and not is_lasting and not failures.is_silence(cause)


def _retry_after(response: requests.Response, otherwise: float) -> float:
    """The seconds that the server asks for, as a number or a date. We never come back earlier."""
    value = response.headers.get("Retry-After", "").strip()
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", value):
        seconds = float(value)
    elif (date := email.utils.parsedate_tz(value)) and date[0] < 10_000:
        seconds = max(0.0, email.utils.mktime_tz(date) - time())
    else:
        return otherwise
    if seconds > LONGEST_WAIT:
        message = f"The server is busy, and asks for a pause of {seconds / 60:,.0f} minutes."
        place = Place(shown(response.url))
        finding = error("server-busy", message, "Run it again after that.", place)
        raise failures.RequestFailed(finding, response.status_code)
    return seconds


def _redirected(request: Request, response: requests.Response, asked: str) -> Request:
    status = response.status_code
    try:
        target = urljoin(response.url, response.headers["Location"])
    except ValueError:
        target = ""
    if not is_requestable(target):
        raise failures.misdirected(asked, "It redirects to an invalid address.", status)
    if request.private and (status == 303 or not is_same_server(asked, target)):
        message = f"It redirects to {shown(target)}, so the data was not sent."
        raise failures.misdirected(asked, message, status)
    if status == 303:
        return Request("GET", target, headers=request.headers)
    # Without its ?graph=, a write would replace the server's default graph.
    params = {k: v for k, v in request.params.items() if not re.search(f"[?&]{k}=", target)}
    return replace(request, url=target, params=params)


@contextmanager
def polite_client(url: str, *, interval: float, timeout: float) -> Iterator[Client]:
    """A client with rate limits, unless the service is on this machine. It has no credentials."""
    rest = _REST_SECONDS
    if is_loopback(url):
        interval = rest = 0
    try:
        with Client(timeout=timeout, interval=interval, rest=rest) as client:
            yield client
    except RequestFailed as failure:
        message = "Nothing was written."
        fix = "The same command goes on where this one stopped."
        findings = [_naming_contact(each, failure.status) for each in failure.findings]
        raise OfficiaError(*findings, note("fetch-interrupted", message, fix)) from None


def _naming_contact(finding: Finding, status: int) -> Finding:
    """Public services turn away, or slow down, a client whose user they cannot reach."""
    if status not in (403, 429):
        return finding
    advice = "Put your e-mail address in OFFICIA_CONTACT: the service may refuse those without."
    if os.environ.get("OFFICIA_CONTACT", "").strip():
        advice = "Check that OFFICIA_CONTACT is an e-mail or web address that reaches you."
    return replace(finding, fix=f"{advice} {finding.fix}".strip())
