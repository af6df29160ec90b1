"""An authorized heading is in the agency's script (11.2.2.12). Any other is for a reference."""

from collections.abc import Iterable

from officia.languages import is_in_script_of, other_script_in
from officia.model.findings import Finding, warning
from officia.model.headings import OfficialHeading

_RULE = "11.2.2.12"


def doubt_other_scripts(headings: Iterable[OfficialHeading], language: str) -> list[Finding]:
    """Make each heading with a part in another script provisional. Each part is reported once.

    The Latin script passes for any agency, since some rules keep a name in its own language.
    """
    findings: dict[str, Finding] = {}
    for heading in headings:
        point = heading.authorized
        for part in (point.body, point.title, point.name):
            if not other_script_in(part) or is_in_script_of(part, language):
                continue
            cause = f'"{part}" is not in the script of the catalogue.'
            if not heading.provisional:  # Any other doubt has been reported already.
                fix = "Headings with it are provisional. Give its romanized or translated form."
                place = heading.focus[0].place
                findings.setdefault(part, warning("script-foreign", cause, fix, place, _RULE))
            heading.provisional = True
            heading.reasons += ((_RULE, f"It is provisional: {cause}"),)
    return list(findings.values())
