"""A candidate for a query, and what lowers its score."""

from collections.abc import Iterable
from typing import NamedTuple

from officia.site.register import SiteEntry


class Penalty(NamedTuple):
    """Points off, with the reason that the client shows.

    A penalty ends a candidate's certainty, unless it ``keeps_certainty``. One that ``rules_out``
    also stops the candidate from competing with the others.
    """

    points: int
    remark: str
    keeps_certainty: bool = False
    rules_out: bool = False


class Proposal(NamedTuple):
    """A candidate. One that the query rules out is no ``rival``, and is shown only if all are."""

    entry: SiteEntry
    score: int = 100
    certain: bool = True
    rival: bool = True
    remarks: tuple[str, ...] = ()
    match: bool = False

    def less(self, penalty: Penalty) -> "Proposal":
        """The same with a lower score, and the reason."""
        return self._replace(
            score=max(self.score - penalty.points, 1),
            certain=self.certain and penalty.keeps_certainty,
            rival=self.rival and not penalty.rules_out,
            remarks=(*self.remarks, penalty.remark),
        )

    def less_each(self, penalties: Iterable[Penalty | None]) -> "Proposal":
        """The same after several tests, of which those that were passed give None."""
        proposal = self
        for penalty in filter(None, penalties):
            proposal = proposal.less(penalty)
        return proposal
