"""The Wikidata Query Service, asked in small batches whose answers are kept."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from string import Template

from officia import progress
from officia.model.findings import Place
from officia.model.links import IRI_STARTS, Links, links_of, qid_in
from officia.model.text import clean
from officia.rdf.solutions import Solution
from officia.services.cache import Cache
from officia.services.client import Client
from officia.services.sparql import query_request, solutions_in

_BATCH = 50


def qid_of(row: Solution, name: str) -> str:
    """The item that a variable holds. Empty if it is unbound, or Wikidata's "unknown value"."""
    return qid_in(row[name].value) if name in row and row[name].type == "uri" else ""


def by_number(qids: Iterable[str]) -> list[str]:
    """Each once, the oldest item first."""
    return sorted(set(qids) - {""}, key=lambda qid: int(qid[1:]))


@dataclass(frozen=True, slots=True, eq=False)
class Item:
    """The rows of an answer that are about one item, read by the query's variables."""

    qid: str
    rows: Sequence[Solution]

    @property
    def place(self) -> Place:
        """For a finding."""
        return Place(f"Wikidata {self.qid}")

    def has(self, name: str) -> bool:
        """Whether there is such a statement, even one whose value is unknown."""
        return any(name in row for row in self.rows)

    def items(self, name: str) -> list[str]:
        """The QIDs of a variable."""
        return by_number(qid_of(row, name) for row in self.rows)

    def texts(self, name: str, language: str | None = None) -> list[str]:
        """The literals of a variable, in one language or in all."""
        values = (row[name] for row in self.rows if name in row and row[name].type == "literal")
        texts = {" ".join(clean(t.value).split()) for t in values if language in (None, t.language)}
        return sorted(texts - {""})

    def label(self, languages: Sequence[str]) -> str:
        """In the first of the languages that has one, else in any."""
        labels = (text for tag in (*languages, None) for text in self.texts("label", tag))
        return next(labels, "")

    @property
    def links(self) -> Links:
        """The item itself, VIAF and ISNI name the thing; LC's identifier names its heading."""
        things = [IRI_STARTS[name] + id for name in ("viaf", "isni") for id in self._numbers(name)]
        names = [IRI_STARTS["lc"] + id for id in self._numbers("lc") if id.startswith("n")]
        return links_of([IRI_STARTS["wikidata"] + self.qid, *things], names)

    def _numbers(self, name: str) -> list[str]:
        ids = (text.replace(" ", "") for text in self.texts(name))
        return [id for id in ids if id.isalnum() and id.isascii()]


class Wikidata:
    """One endpoint. The three queries stand in the files beside this one."""

    def __init__(self, client: Client, url: str, cache: Cache) -> None:
        self._client = client
        self._url = url
        self._cache = cache
        self._items: dict[str, Item] = {}

    def items(self, qids: Sequence[str]) -> list[Item]:
        """Offices or jurisdictions. An item that was merged into another gives that one."""
        self._fetch(qids)
        qids = [min(self._items[qid].items("redirect"), default=qid) for qid in qids]
        self._fetch(qids)
        return [self._items[qid] for qid in qids]

    def holders(self, office: str, jurisdiction: str = "") -> list[Solution]:
        """The statements that somebody held an office: all, or those that name a jurisdiction."""
        return self._select("holders", [office], jurisdiction=jurisdiction)

    def persons(self, qids: Sequence[str], languages: Sequence[str]) -> dict[str, Item]:
        """Persons, with their names in these languages."""
        return self._described("persons", qids, languages)

    def _fetch(self, qids: Sequence[str]) -> None:
        self._items |= self._described("items", by_number(set(qids) - self._items.keys()))

    def _described(
        self, query: str, qids: Sequence[str], languages: Sequence[str] = ()
    ) -> dict[str, Item]:
        rows: dict[str, list[Solution]] = defaultdict(list)
        with progress.stage(f"Asking Wikidata about {query}", len(qids)) as advance:
            for start in range(0, len(qids), _BATCH):
                batch = qids[start : start + _BATCH]
                for row in self._select(query, batch, languages):
                    rows[qid_of(row, "item")].append(row)
                advance(len(batch))
        return {qid: Item(qid, rows[qid]) for qid in qids}

    def _select(
        self, name: str, qids: Sequence[str], languages: Sequence[str] = (), jurisdiction: str = ""
    ) -> list[Solution]:
        """Only QIDs and language tags, both checked, enter a query."""
        query = Template(Path(__file__).with_name(f"{name}.rq").read_text("utf-8")).substitute(
            items=" ".join(f"wd:{qid}" for qid in qids),
            languages=", ".join(f'"{tag}"' for tag in languages),
            within=f"?statement pq:P1001 wd:{jurisdiction} ." if jurisdiction else "",
        )

        def ask() -> str:
            body = self._client.send(query_request(self._url, query)).content
            solutions_in(body, self._url)  # one that is cut off must not be kept
            return body.decode(errors="replace")

        return solutions_in(self._cache.answer(f"{self._url} {query}", ask), self._url).rows
