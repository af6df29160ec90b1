from typing import get_args

import pytest

import officia
from officia.api import writers
from tests.building import built

KING = "Spain,King,Juan Carlos I,1975,2014"


class LabelsWriter(writers.Writer):
    formats = {"labels": ".lbl"}  # noqa: RUF012

    def chunks(self, scheme):
        return (f"{heading.authorized.text}\n".encode() for heading in scheme.headings)


def test_a_new_format_is_one_writer(monkeypatch, tmp_path):
    monkeypatch.setattr(writers, "WRITERS", [*writers.WRITERS, LabelsWriter])
    vocabulary = built(KING)
    vocabulary.write(tmp_path / "kings.lbl")
    written = (tmp_path / "kings.lbl").read_bytes()
    assert written.endswith(b"Spain. Sovereign (1975-2014 : Juan Carlos I)\n")
    assert vocabulary.serialize("labels") == written
    with pytest.raises(officia.OfficiaError, match=r"labels \(\.lbl\)"):
        vocabulary.write(tmp_path / "kings.doc")


def test_the_type_of_a_format_names_those_of_the_registry():
    assert list(get_args(writers.Format)) == list(writers.output_formats())


@pytest.mark.parametrize("format", ["marc", "csv"])
def test_only_rdf_takes_inferred_triples(format, tmp_path):
    with pytest.raises(officia.OfficiaError, match="Only RDF holds inferred triples"):
        built(KING).write(tmp_path / "out", format, infer=True)
    assert list(tmp_path.iterdir()) == []
