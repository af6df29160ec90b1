"""No two headings may be equal under NACO comparison, nor a variant equal to a heading."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache

from officia.model.findings import Finding, error
from officia.model.headings import AccessPoint, Distinction, HeadingKind, OfficialHeading
from officia.model.person import Person
from officia.model.settings import Settings
from officia.naco import normalize, normalize_name
from officia.rules.dates.spelling import dates_of, spelling_of
from officia.rules.officials.periods import end_as_of


def comparison_form(point: AccessPoint) -> str:
    """The NACO form of ``$a``, ``$b`` and ``$t``. Subfield boundaries count."""
    form = _stem(point.body, point.title)
    if point.years:
        form = f"{form} {normalize(f'{point.years} {point.name}')}"
    return f"{form}\x1e{normalize(point.work)}" if point.work else form


@lru_cache(maxsize=1 << 16)
def _stem(body: str, title: str) -> str:
    return f"{normalize_name(body)}\x1f{normalize(title)}" if title else normalize_name(body)


class ComparisonForms(dict[AccessPoint, str]):
    """The comparison form of each authorized access point, worked out once."""

    def __missing__(self, point: AccessPoint) -> str:
        self[point] = form = comparison_form(point)
        return form


def distinguish(
    headings: Sequence[OfficialHeading], settings: Settings, forms: ComparisonForms
) -> None:
    """Tell equal headings apart by an initial or a fuller name, and then by fuller dates."""
    for equals in equal_groups(headings, forms):
        incumbents = [heading for heading in equals if heading.kind is HeadingKind.INCUMBENT]
        if not _rename(incumbents, Distinction.INITIAL, _with_initial):
            _rename(incumbents, Distinction.FULLER_NAME, _with_forename)
        for still_equal in equal_groups(equals, forms):
            for heading in still_equal:
                _redate(heading, settings)


def conflicts_in(
    headings: Sequence[OfficialHeading], forms: ComparisonForms
) -> dict[OfficialHeading, Finding]:
    """An error for each heading that equals an earlier one."""
    errors = {}
    for first, *others in equal_groups(headings, forms):
        for heading in others:
            message = (
                f"{heading.authorized.text} is the same as {first.authorized.text} "
                f"({first.focus[0].place}) under NACO comparison."
            )
            fix = "Give fuller dates or names, or a brief_name; if they are one, keep one row."
            place = heading.focus[0].place
            errors[heading] = error("heading-conflict", message, fix, place, heading.rule)
    return errors


def equal_groups(
    headings: Sequence[OfficialHeading], forms: ComparisonForms
) -> list[list[OfficialHeading]]:
    """The sets of two or more headings that compare equal."""
    firsts: dict[str, OfficialHeading] = {}
    groups: dict[OfficialHeading, list[OfficialHeading]] = defaultdict(list)
    for heading in headings:
        first = firsts.setdefault(forms[heading.authorized], heading)
        if first is not heading:
            groups[first].append(heading)
    return [[first, *others] for first, others in groups.items()]


def prune_variants(headings: Sequence[OfficialHeading], forms: ComparisonForms) -> None:
    """Keep each variant once, and none that reads as its own heading or equals another's."""
    owners = {forms[heading.authorized]: heading for heading in headings}
    for heading in (heading for heading in headings if heading.variants):
        own = heading.authorized.wording
        others = sorted({variant for variant in heading.variants if variant.wording != own})
        free = [each for each in others if owners.get(comparison_form(each), heading) is heading]
        heading.variants = tuple(free)


def _rename(
    headings: list[OfficialHeading], distinction: Distinction, fuller: Callable[[Person, str], str]
) -> bool:
    """Rename the holders who can be, if that gives different holders different names."""
    names = {heading: _fuller_name(heading, fuller) for heading in headings}
    holders = {tuple(person.key for person in heading.holders) for heading in headings}
    # Initials are used only if they tell all apart. A forename is worth adding if it parts any.
    needed = len(holders) if distinction is Distinction.INITIAL else 2
    if len(set(map(normalize, names.values()))) < needed:
        return False
    if len(holders) > 1:
        for heading, name in names.items():
            if name != heading.authorized.name:
                _change(heading, distinction, name=name)
    return True


def _fuller_name(heading: OfficialHeading, fuller: Callable[[Person, str], str]) -> str:
    """The brief name made fuller, where one holder has a forename that it does not show yet."""
    name = heading.authorized.name
    person, *joint_holders = heading.holders
    if joint_holders or not (person.surname and person.forename):
        return name
    if person.forename in name:
        return name
    return fuller(person, name)


def _with_initial(person: Person, brief_name: str) -> str:
    return f"{person.forename[0]}. {brief_name}"


def _with_forename(person: Person, brief_name: str) -> str:
    return f"{person.forename} {brief_name} {person.suffix}".rstrip()


def _redate(heading: OfficialHeading, settings: Settings) -> None:
    if not heading.authorized.years:
        return
    period = heading.incumbencies
    end = end_as_of(period, settings.today)
    dates = dates_of(period[0].start, end, spelling_of(settings))
    if dates != heading.authorized.years:
        _change(heading, Distinction.FULLER_DATES, years=dates)


def _change(
    heading: OfficialHeading, distinction: Distinction, name: str = "", years: str = ""
) -> None:
    name, years = name or heading.authorized.name, years or heading.authorized.years
    heading.authorized = heading.authorized._replace(name=name, years=years)
    heading.variants = tuple(v._replace(name=name, years=years) for v in heading.variants)
    heading.distinctions += (distinction,)
