import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from officia.model.text import clean
from officia.rules.names.customs import customs_in
from officia.rules.names.splitting import direct_order, person_named
from officia.rules.persons.derivation import brief_name_of


def named(text, languages, regnal=False):
    """The person, their brief name and the doubt."""
    person, doubt = person_named(text, customs_in(tuple(languages.split())), regnal=regnal)
    return person, brief_name_of(person), doubt


@pytest.mark.parametrize(
    ("text", "languages", "brief"),
    [
        ("Martin Van Buren", "en", "Van Buren"),
        ("Robert Anderson Van Wyck", "en", "Van Wyck"),
        ("Bill de Blasio", "en", "De Blasio"),
        ("Fiorello La Guardia", "en", "La Guardia"),
        ("Louis St. Laurent", "en fr", "St. Laurent"),
        ("Cearbhall Ó Dálaigh", "ga en", "Ó Dálaigh"),
        ("Al Gore", "en", "Gore"),
        ("George B. McClellan Jr.", "en", "McClellan"),
        ("Gerald R. Ford, Jr.", "en", "Ford"),
        ("Benigno Aquino III", "fil en", "Aquino"),
        ("John V. Lindsay", "en", "Lindsay"),
        ('William "Bill" Clinton', "en", "Clinton"),
        ("Sir John A. Macdonald", "en", "Macdonald"),
        ("João Café Filho", "pt", "Café Filho"),
        ("Salvador Allende", "es", "Allende"),
        ("Pacheco Areco, Jorge", "es", "Pacheco Areco"),
        ("Kim, Dae-jung", "ko", "Kim"),
        ("Gaulle, Charles de, 1890-1970", "fr", "Gaulle"),
        ("Warren, Earl", "en", "Warren"),
        ("Alexander Van der Bellen", "de", "Van der Bellen"),
        ("Rt Hon Tony Blair MP", "en", "Blair"),
        ("Gordon Brown, MP", "en", "Brown"),
        ("Sir Robert Peel, Bt", "en", "Peel"),
        ("Singh, MP", "en", "Singh"),
        ("J.F.Kennedy", "en", "Kennedy"),
        ("William Pitt the Younger", "en", "Pitt"),
        ("HM Queen Elizabeth II", "en", "Elizabeth II"),
        ("Pope St. John Paul II", "la", "John Paul II"),
        ('St Leo I "the Great"', "la", "Leo I"),
        ("Charles de Gaulle", "fr", "Gaulle"),
        ("Jean de La Fontaine", "fr", "La Fontaine"),
        ("Richard von Weizsäcker", "de", "Weizsäcker"),
        ("Marcelo T. de Alvear", "es", "Alvear"),
        ("Mao Zedong", "zh", "Mao"),
        ("Yoon Suk Yeol", "ko", "Yoon"),
        ("Syngman Rhee", "ko", "Rhee"),
        ("Shinzō Abe", "ja", "Abe"),
        ("Bob Gale, MD", "en", "Gale"),
        ("Bob Gale Junior", "en", "Gale"),
        ("Jorge Pacheco Areco", "es", "Pacheco Areco"),
        ("Julio María Sanguinetti", "es", "Sanguinetti"),
        ("Vicente López y Planes", "es-AR", "López y Planes"),
        ("Ann Lee", "", "Lee"),
        ("The Earl of Derby", "en", "Derby"),
        ("Vigdís Finnbogadóttir", "is", "Vigdís Finnbogadóttir"),
        ("Andrés Manuel López Obrador", "es", "López Obrador"),
        ("José Luis García Pérez", "es", "García Pérez"),
        ("Juan Manuel Santos Calderón", "es", "Santos Calderón"),
        ("Felipe de Jesús Calderón Hinojosa", "es", "Calderón Hinojosa"),
        ("María del Carmen García", "es", "García"),
        ("Iván Duque Márquez", "es", "Duque Márquez"),
        ("Marcelo Rebelo de Sousa", "pt", "Sousa"),
        ("Café Filho", "pt", "Café Filho"),
        ("Ratinho Júnior", "pt", "Ratinho Júnior"),
        ("Oscar Luigi Scalfaro", "it", "Scalfaro"),
        ("Ursula Gertrud von der Leyen", "de", "Leyen"),
        ("Otto Graf Lambsdorff", "de", "Lambsdorff"),
        ("Hafez Al-Assad", "ar", "Assad"),
        ("Umar Hasan Ahmad al-Bashir", "ar en", "Bashir"),
        ("Hanan El-Sayed", "en", "El-Sayed"),
        ("Koike Yuriko", "ja", "Koike"),
        ("Yuriko Koike", "ja", "Koike"),
        ("Satou Eisaku", "ja", "Satou"),
        ("Naoyoshi Ii", "ja", "Ii"),
        ("Li Peng", "zh", "Li"),
        ("Keqiang Li", "zh", "Li"),
        ("Chris Patten", "zh en", "Patten"),
        ("Kim Dae Jung", "ko", "Kim"),
        ("Orbán Viktor", "hu", "Orbán"),
        ("Viktor Orbán", "hu", "Orbán"),
        ("John Smith Iii", "en", "Smith"),
        ("Louis Xiv", "fr", "Louis XIV"),
        ("Lord Carrington", "en", "Carrington"),
        ("The Rt Hon. the Baroness Amos LG", "en", "Amos"),
        ("Lord Irvine of Lairg", "en", "Irvine of Lairg"),
        ("Lord John Russell", "en", "Russell"),
        ("Russell, Lord John", "en", "Russell"),
        ("William Lamb 2nd Viscount Melbourne", "en", "Melbourne"),
        ("Robert Gascoyne-Cecil, third Marquess of Salisbury", "en", "Salisbury"),
        ("Chris Patten, Baron Patten of Barnes", "en", "Patten"),
        ("Sir Robert Peel, 2nd Baronet", "en", "Peel"),
        ("Marqués de la Ensenada", "es", "Ensenada"),
        ("Earl Ray Tomblin", "en", "Tomblin"),
        ("Tomblin, Earl Ray", "en", "Tomblin"),
        ("Blase J. Cupich", "", "Cupich"),
        ("Timothy Cardinal Dolan", "", "Dolan"),
        ("Most Rev. Francis Eugene George, O.M.I.", "", "George"),
        ("Seán Patrick O'Malley OFM Cap.", "en", "O'Malley"),
        ("De Silva, C.M.", "en", "De Silva"),
        ("Suharto", "id", "Suharto"),
        ("Juan Carlos I", "es", "Juan Carlos I"),
        ("John Paul II", "la", "John Paul II"),
        ("Archbishop Makarios III", "el", "Makarios III"),
        ("Louis XVI, King of France", "fr", "Louis XVI"),
    ],
)
def test_a_brief_name_without_doubt(text, languages, brief):
    assert named(text, languages)[1:] == (brief, "")


@pytest.mark.parametrize(
    ("text", "languages", "brief"),
    [
        ("Andrés Manuel López Obrador", "", "López Obrador"),
        ("Artur da Costa e Silva", "pt", "Costa e Silva"),
        ("Valéry Giscard d'Estaing", "fr", "Giscard d'Estaing"),
        ("Hamdi Pasha", "ar", "Hamdi Pasha"),
        ("Mobutu Sese Seko", "fr ln", "Mobutu Sese Seko"),
        ("Isaias Afwerki", "ti", "Isaias Afwerki"),
        ("Tom Campbell 1", "en", "Campbell"),
        ("Q444", "pl", "Q444"),
        ("WILLIAM MCKINLEY", "en", "McKinley"),
        ("O'BRIEN, Sean", "en", "O'Brien"),
        ("LOUIS XIV", "fr", "Louis XIV"),
        ("john adams", "en", "adams"),
        ("Ann Lee / Bob Ray", "en", "Ray"),
        ("Lee, Ann and Ray, Bob", "en", "Lee"),
        ("Ferdinand II of Aragon and Isabella I of Castile", "es", "Ferdinand II"),
        ("Tony Blair MP for Sedgefield", "en", "Sedgefield"),
        ("12", "en", "12"),
        ("Ban Ki-moon", "en", "Ban"),
        ("安倍 晋三", "ja", "安倍"),
        ("Van Buren M.", "en", "Van Buren"),
        ("KOHL Helmut", "de", "Kohl"),
        ("Military Junta", "es", "Military Junta"),
        ("Arthur Wellesley, 1st Duke of Wellington", "en", "Wellington"),
        ("Lamb, William, 2nd Viscount Melbourne", "en", "Lamb"),
        ("Lord Elwyn Jones", "en", "Jones"),
        ("Juan Domingo Perón", "es", "Perón"),
        ("Claudia Sheinbaum Pardo", "es", "Sheinbaum Pardo"),
        ("Violeta Barrios de Chamorro", "es", "Barrios de Chamorro"),
        ("García Pérez José Luis", "es", "García Pérez"),
        ("Luiz Inácio Lula da Silva", "pt", "Silva"),
        ("Agostinho Neto", "pt", "Agostinho Neto"),
        ("Pierre Mendès France", "fr", "France"),
        ("Ivanov Ivan Ivanovich", "ru", "Ivanov"),
        ("Sherif Basha", "ar", "Sherif Basha"),
        ("Ali Khodja", "ar", "Ali Khodja"),
        ("Saad El Hariri", "ar", "El Hariri"),
        ("Salah al-Din", "ar", "Salah al-Din"),
        ("Peng Li", "zh", "Peng"),
        ("Bajcsy Zsilinszky Endre", "hu", "Bajcsy"),
        ("Nguyễn Xuân Phúc", "vi", "Nguyễn"),
        ("Phuc Nguyen", "vi", "Nguyen"),
        ("Lim Guan Eng", "ms", "Lim"),
        ("Tandja Mamadou", "", "Mamadou"),
    ],
)
def test_a_best_guess_comes_with_its_doubt(text, languages, brief):
    person, found, doubt = named(text, languages)
    assert (found, person.name_in_doubt) == (brief, True)
    assert text in doubt


@pytest.mark.parametrize("text", ["Louis-Philippe", "Maria Theresa", "Carl XVI Gustaf", "Mary"])
def test_a_ruler_s_name_stays_whole(text):
    person, brief, doubt = named(text, "fr", regnal=True)
    assert (brief, person.surname, doubt) == (text, "", "")


@pytest.mark.parametrize(
    ("text", "brief", "in_doubt"),
    [
        ("Frederik 7.", "Frederik VII", False),
        ("Christian den 4.", "Christian IV", False),
        ("II. Mahmud", "Mahmud II", False),
        ("Charles the Second", "Charles II", False),
        ("François 1er", "François I", False),
        ("Louis Xi", "Louis XI", False),
        ("Mustafa I (2)", "Mustafa I", False),
        ("Philippe IV le Bel", "Philippe IV", False),
        ("Frederik (4.)", "Frederik IV", True),
        ("Valdemar IV Atterdag", "Valdemar IV Atterdag", True),
        ("Alfred the Great", "Alfred", True),
        ("Alfred, the Great", "Alfred", True),
        ("Harald Bluetooth", "Harald Bluetooth", True),
        ("Charles de Valois", "Charles de Valois", True),
        ("Kang Xi", "Kang Xi", True),
    ],
)
def test_a_ruler_s_numeral_and_epithet(text, brief, in_doubt):
    _, found, doubt = named(text, "en", regnal=True)
    assert (found, bool(doubt)) == (brief, in_doubt)


@pytest.mark.parametrize(
    ("text", "regnal", "parts"),
    [
        ("Bill de Blasio", False, "Blasio|Bill|de||"),
        ("Benigno Aquino III", False, "Aquino|Benigno||III|"),
        ("Wagner, Jr., Robert", False, "Wagner|Robert||Jr.|"),
        ("Wagner, Robert Jr.", False, "Wagner|Robert||Jr.|"),
        ("King Juan Carlos I", True, "|Juan Carlos|||I"),
        ("Magnus I the Good", True, "|Magnus|||I"),
    ],
)
def test_the_parts(text, regnal, parts):
    one, *_ = named(text, "en", regnal)
    assert "|".join((one.surname, one.forename, one.prefix, one.suffix, one.numeration)) == parts


@pytest.mark.parametrize(
    "text",
    [
        "Robert F. Wagner Jr.",
        "Robert F. Wagner, Jr.",
        "Wagner, Robert F., Jr.",
        "Wagner, Jr., Robert F.",
        "Wagner Jr., Robert F.",
        "Wagner, Robert F. Jr.",
        "Hon. Robert F. Wagner Jr., QC",
        "Wagner, Dr. Robert F., Jr.",
    ],
)
def test_every_spelling_has_one_direct_order(text):
    assert direct_order(text) == "Robert F. Wagner Jr."


def test_dates_keep_namesakes_apart():
    assert direct_order("Bush, George, 1924-2018") != direct_order("Bush, George, 1946-")


PIECES = [
    "de",
    "Van",
    "y",
    "e",
    "II",
    "X",
    "Jr.",
    ",",
    "(",
    ")",
    "of",
    "the",
    "Sir",
    "King",
    "A.",
    "Pérez",
    "Li",
    "Filho",
    "Lord",
    "Graf",
    "2nd",
    "Al-",
    "S.J.",
    "Bt",
    "1900",
    "KOHL",
    '"',
    "安",
]


@settings(max_examples=600)
@given(
    (st.lists(st.sampled_from(PIECES), max_size=6).map(" ".join) | st.text())
    .map(clean)
    .filter(bool),
    st.sampled_from([(), ("es",), ("zh",), ("fr",), ("pt",), ("is",)]),
    st.booleans(),
)
def test_any_text_has_a_brief_name_made_of_its_own_words(text, languages, regnal):
    person, brief, _ = named(text, " ".join(languages), regnal)
    assert brief and (person.surname or person.forename) and direct_order(text)
    assert set(brief.upper()) <= {*text.upper(), *" IVX"}


def test_an_indic_womans_style_is_no_surname():
    person, brief, doubt = named("Rabri Devi", "hi en")
    assert (person.surname, brief, bool(doubt)) == ("", "Rabri Devi", True)


@given(
    *[st.sampled_from(["Kohl", "Żak", "King", "Queen", "Sir", "Dame", "Earl", "Jr", "MP", "III"])]
    * 2
)
def test_the_short_cut_for_plain_names_changes_nothing(monkeypatch, surname, forename):
    def results():
        text = f"{surname}, {forename}"
        return named(text, "en"), direct_order(text)

    quick = results()
    with monkeypatch.context() as patch:
        patch.setattr("officia.rules.names.splitting._plainly_inverted", lambda text: None)
        assert results() == quick
