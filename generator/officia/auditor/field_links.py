"""What a field's ``$0`` and ``$1`` say that it means, and the links that it should end with."""

from collections.abc import Iterator

from officia.auditor.concept_index import ConceptIndex, HeadingInForce, WithdrawnLink
from officia.auditor.name_clues import link_key
from officia.read.marc.record import Subfield


class FieldLinks:
    """The links of one field. A withdrawn one names what its successors do."""

    def __init__(self, links: tuple[Subfield, ...], index: ConceptIndex) -> None:
        self._links = links
        self._index = index
        self._named_by_each: list[list[HeadingInForce]] = []
        self._unknown: list[str] = []
        self.withdrawn: dict[Subfield, WithdrawnLink] = {}
        for link in links:
            self._read(link)

    def _read(self, link: Subfield) -> None:
        _, text = link
        key = link_key(text)
        if key.startswith(self._index.base) and "/jurisdiction/" in key:
            return  # It names only the first level of the heading.
        named = self._index.named_by([text])
        if not named and (withdrawn := self._index.withdrawn.get(key)):
            self.withdrawn[link] = withdrawn
            named = self._index.named_by(withdrawn.successors)
        elif not named:
            self._unknown.append(text)
        if named:
            self._named_by_each.append(named)

    @property
    def named(self) -> list[HeadingInForce]:
        """What any of the links names."""
        return list(dict.fromkeys(each for named in self._named_by_each for each in named))

    @property
    def agreed(self) -> list[HeadingInForce]:
        """What all of them name. That is several only where a heading was split."""
        return [each for each in self.named if all(each in named for named in self._named_by_each)]

    @property
    def last_labels(self) -> list[str]:
        """The headings that the withdrawn links had."""
        return [each.label for each in self.withdrawn.values() if each.label]

    def stranger_to(self, meant: HeadingInForce) -> str:
        """A link that the facts lack, where they give this heading another of the same source."""
        for text in self._unknown:
            key = link_key(text)
            if key.startswith(self._index.base) or meant.has_other_number_than(key):
                return text
        return ""

    def replacements(self, meant: HeadingInForce) -> Iterator[tuple[Subfield, str]]:
        """Each withdrawn link with the IRI for its place, or with none if it is just to go."""
        present = {link_key(text) for _, text in self._links}
        for link in self.withdrawn:
            iri = self._successor(link, meant)
            yield link, "" if link_key(iri) in present else iri
            present.add(link_key(iri))

    def missing(self, meant: HeadingInForce) -> tuple[Subfield, ...]:
        """The heading's links that the field lacks, even once its withdrawn ones are replaced."""
        texts = [text for _, text in self._links] + [iri for _, iri in self.replacements(meant)]
        present = set(map(link_key, texts))
        return tuple(link for link in meant.links if link_key(link[1]) not in present)

    def _successor(self, link: Subfield, meant: HeadingInForce) -> str:
        for iri in self.withdrawn[link].successors:
            if meant in self._index.named_by([iri]):
                return iri
        code, _ = link  # It has none, but another link of the field has said what is meant.
        return dict(meant.links).get(code, "")
