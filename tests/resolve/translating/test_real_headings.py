"""Real headings of other agencies, from public repositories, rebuilt from their facts."""

# ruff: noqa: E501

import pytest

import officia

GND = "de"

EXACT = [
    (GND, "Friedrich II., Heiliges Römisches Reich, Kaiser, 1194-1250", "Holy Roman Empire/Emperor/Frederick II/1220/1250/1194/1250"),
    (GND, "Gregor II., Papst, 669-731", "Catholic Church/Pope/Gregory II/715/731/669/731"),
    (GND, "Friedrich Wilhelm III., Preußen, König", "Prussia/King/Frederick William III/1797/1840"),
    (GND, "Peter I., Russland, Zar, 1672-1725", "Russia/Czar/Peter I/1682/1721/1672/1725"),
    ("es", "Iglesia Católica. Papa (1605-1621 : Pablo V)", "Catholic Church/Pope/Paul V/1605/1621"),
    ("es", "Iglesia Católica. Papa (1878-1903 : León XIII)", "Catholic Church/Pope/Leo XIII/1878/1903"),
    ("es", "Argentina. Presidente (2003-2007 : Kirchner)", "Argentina/President/Kirchner, Néstor/2003/2007"),
    ("es", "Felipe V, Rey de España, 1683-1746", "Spain/King/Philip V/1700/1746/1683/1746"),
    ("es", "Isabel I, Reina de España, 1451-1504", "Spain/Queen/Isabella I/1479/1504/1451/1504"),
    ("es", "Alejandro VII, Papa, 1599-1667", "Catholic Church/Pope/Alexander VII/1655/1667/1599/1667"),
]  # fmt: skip

# Each with what Officia writes instead.
DIFFERING = [
    # RDA has a space before the colon. These agencies write it both ways.
    (GND, "Katholische Kirche. Diözese Mainz. Bischof (1983-2016: Lehmann)", "Katholische Kirche. Diözese Mainz. Bischof (1983-2016 : Lehmann)", "Catholic Church. Diocese of Mainz (Germany)/Bishop/Lehmann, Karl/1983/2016"),
    ("es", "Iglesia Católica. Papa (1623-1644: Urbano VIII)", "Iglesia Católica. Papa (1623-1644 : Urbano VIII)", "Catholic Church/Pope/Urban VIII/1623/1644"),
    # BnF's pattern is not RDA's.
    ("fr", "Louis XIV (1638-1715 ; roi de France)", "Louis XIV, roi de France, 1638-1715", "France/King/Louis XIV/1643/1715/1638/1715"),
    # RERO leaves out the hyphen that French usually has.
    ("fr", "Jean Paul II, pape, 1920-2005", "Jean-Paul II, pape, 1920-2005", "Catholic Church/Pope/John Paul II/1978/2005/1920/2005"),
]  # fmt: skip

# The lexicon has neither the church nor the popes in these languages, so the values table does.
WITH_ANSWERS = [
    ("ca", "Església Catòlica. Papa (1352-1362 : Innocenci VI)", "Innocent VI/1352/1362", "Innocenci"),
    ("cs", "Katolická církev. Papež (2005-2013 : Benedikt XVI.)", "Benedict XVI/2005/2013", "Benedikt"),
]  # fmt: skip


def settled(facts, **options):
    columns = ("jurisdiction", "office", "person", "start", "end", "birth", "death")
    row = dict(zip(columns, facts.split("/"), strict=False))
    return {heading.text for heading in officia.build([row], **options) if not heading.provisional}


@pytest.mark.parametrize(("language", "heading", "facts"), EXACT)
def test_a_real_heading_is_rebuilt_exactly(language, heading, facts):
    assert heading in settled(facts, language=language)


@pytest.mark.parametrize(("language", "real", "ours", "facts"), DIFFERING)
def test_a_real_heading_that_departs_from_rda_or_from_usage_is_not(language, real, ours, facts):
    assert settled(facts, language=language) & {real, ours} == {ours}


@pytest.mark.parametrize(("language", "heading", "term", "name"), WITH_ANSWERS)
def test_two_answers_complete_a_heading_in_another_language(
    language, heading, term, name, tmp_path
):
    facts = f"Catholic Church/Pope/{term}"
    assert heading not in settled(facts, language=language)
    lines = [
        "field,typed,means",
        f"jurisdiction@{language},Catholic Church,{heading.partition('.')[0]}",
        f"person@{language},{term.split()[0]},{name}",
    ]
    values = tmp_path / "values.csv"
    values.write_text("\n".join(lines), encoding="utf-8")
    assert heading in settled(facts, language=language, values=str(values))
