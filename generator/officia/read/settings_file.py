"""Settings from flags and from an ``officia.toml`` beside the tables."""

import datetime
import os
import re
import tomllib
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from officia.files import explaining_refusals
from officia.languages import parse_language
from officia.likeness import closest
from officia.model.findings import Finding, OfficiaError, Place, error
from officia.model.links import is_absolute, is_iri
from officia.model.settings import CHOICES, CommandOptions, ReleaseOptions
from officia.model.text import clean
from officia.read.content import read_text
from officia.read.release_folders import is_released
from officia.read.world_file import names_world

FILE_NAME = "officia.toml"
_FILES = ("values", "previous")
"""Settings that name a file. In ``officia.toml`` the name is taken from its folder."""
_OF_NO_HEADING = {*CommandOptions.__annotations__} - {*ReleaseOptions.__annotations__}
_BESIDE_A_RELEASE = {*_OF_NO_HEADING, "agency_code"}
"""The settings that apply to a release. In all else it stands as it was made."""
_MOST_LANGUAGES = 50
_WEB_ADDRESS = re.compile(r"https?://[\w.-]+(:\d+)?(/[^#?]*)?")  # without # or ?
_DOT_SEGMENT = re.compile(r"/\.\.?(/|$)")  # /./ or /../
_AGENCY_CODE = re.compile(r"[A-Za-z0-9][A-Za-z0-9:/-]{0,15}")  # DLC, DE-101


@explaining_refusals()
def given_settings(paths: Sequence[Path], options: Mapping[str, object]) -> dict[str, Any]:
    """The settings that the user gave, checked. Flags win, and then the earlier input's file."""
    findings: list[Finding] = []
    layers = [_in_file(*each, findings) for each in reversed(_settings_files(paths).items())]
    layers.append(checked_settings(options, "", findings))
    if findings:
        raise OfficiaError(*findings)
    settings: dict[str, Any] = {}
    for layer in layers:
        for name, value in layer.items():
            if isinstance(value, dict):  # --column and --set add to the file's, field by field.
                settings[name] = settings.get(name, {}) | value
            else:
                settings[name] = value
    return settings


def _settings_files(paths: Sequence[Path]) -> dict[Path, bool]:
    """The file beside each input, and whether that input is a release in a folder of releases."""
    files: dict[Path, bool] = {}
    for path in paths:
        if is_released(path):
            files.setdefault(path.resolve().parent.parent.parent / FILE_NAME, True)
        else:
            files.setdefault((path if path.is_dir() else path.parent) / FILE_NAME, False)
    return {file: is_of_release for file, is_of_release in files.items() if file.is_file()}


def _in_file(file: Path, is_of_release: bool, findings: list[Finding]) -> dict[str, Any]:
    settings = checked_settings(_read(file), str(file), findings)
    if is_of_release:
        return {name: value for name, value in settings.items() if name in _BESIDE_A_RELEASE}
    return settings


def checked_settings(
    values: Mapping[str, object], file: str, findings: list[Finding]
) -> dict[str, Any]:
    """The values that are good, in the types of ``Settings``. Without a file they are flags."""
    checked: dict[str, Any] = {}
    for typed, value in values.items():
        name = typed.replace("-", "_")
        place = Place(file, 0, typed if file else "--" + name.replace("_", "-"))
        if name not in CommandOptions.__annotations__:
            near = closest(name, CommandOptions.__annotations__)
            fix = f"Did you mean {near}?" if near else "Remove it."
            findings.append(error("setting-invalid", "There is no such setting.", fix, place))
            continue
        if value is None:
            continue
        try:
            if name == "language":
                checked["language"], checked["further_languages"] = _languages(value)
            else:
                checked[name] = _parsed(name, value, Path(file).parent)
        except ValueError as wanted:
            message = f'"{value}" cannot be used here.'
            findings.append(error("setting-invalid", message, str(wanted), place))
    return checked


def _parsed(name: str, value: object, folder: Path) -> object:
    """A setting's value. ValueError says what is wanted instead."""
    if name in CHOICES:
        return _choice(name, value)
    if name == "shapes":
        return tuple(str(folder / _file(each)) for each in _one_or_many(value))
    parsed = _PARSERS[name](value)
    if name not in _FILES or not parsed:
        return parsed
    if name == "previous" and is_absolute(str(parsed)):  # a graph in a store
        return parsed
    path = folder / str(parsed)
    if name == "previous" and names_world(str(parsed)) and not path.exists():
        return parsed
    return str(path)


def _read(file: Path) -> dict[str, Any]:
    if not file.stat().st_size:
        return {}
    try:
        return tomllib.loads(read_text(file, "utf-8"))
    except (tomllib.TOMLDecodeError, RecursionError) as cause:
        fix = 'Write one setting a line, with text in straight quotes: rules = "rda".'
        finding = error("setting-invalid", f"This is not TOML: {cause}.", fix, Place(str(file)))
        raise OfficiaError(finding) from None


def _choice(name: str, value: object) -> str:
    if (choice := str(value).strip().lower()) not in CHOICES[name]:
        raise ValueError(f"Choose from {', '.join(CHOICES[name])}.")
    return choice


def _text(value: object) -> str:
    if not isinstance(value, str) or not clean(value):
        raise ValueError("Give some text, in quotes.")
    return clean(value)


def _languages(value: object) -> tuple[str, tuple[str, ...]]:
    """The first language and the further ones, from ``en,fr`` or from a list."""
    typed = [each for item in _one_or_many(value) for each in _text(item).split(",")]
    if len(typed) > _MOST_LANGUAGES:
        raise ValueError(f"Give no more than {_MOST_LANGUAGES} languages.")
    tags = list(map(parse_language, typed))
    if not tags or not all(tags):
        raise ValueError("Give a language, or several with commas between them: en,fr.")
    if len(set(tags)) < len(tags):
        raise ValueError("Give each language once.")
    return tags[0], tuple(tags[1:])


def _file(value: object) -> str:
    if not isinstance(value, str | os.PathLike):
        raise ValueError("Give the name of a file, in quotes.")
    return os.fspath(value)


def _one_or_many(value: object) -> Sequence[object]:
    return value if isinstance(value, list | tuple) else [value]


def _codes(value: object) -> tuple[str, ...]:
    """The codes of findings, as a list or with commas between them."""
    return tuple(code.strip() for each in _one_or_many(value) for code in _text(each).split(","))


def _count(value: object) -> int:
    if isinstance(value, bool) or not isinstance(value, int) or value < 0:
        raise ValueError("Give a whole number, 0 or more, without quotes.")
    return value


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise ValueError("Write true or false.")
    return value


def _pairs(value: object) -> dict[str, str]:
    if not isinstance(value, Mapping):
        raise ValueError('Give a table of fields and their values: { office = "Mayor" }.')
    return {clean(str(field)): clean(str(text)) for field, text in value.items()}


def _base(value: object) -> str:
    base = _text(value)
    if not _WEB_ADDRESS.fullmatch(base) or not is_iri(base) or _DOT_SEGMENT.search(base):
        raise ValueError("Give a web address with no # or ?: https://id.example.org/officials/.")
    return base if base.endswith("/") else base + "/"


def _license(value: object) -> str:
    if not (isinstance(value, str) and is_absolute(value.strip()) and is_iri(value.strip())):
        raise ValueError("Give its address: https://creativecommons.org/publicdomain/zero/1.0/.")
    return value.strip()


def _agency_code(value: object) -> str:
    if not _AGENCY_CODE.fullmatch(_text(value)):
        raise ValueError("Give a MARC organization code or an ISIL, such as DLC or DE-101.")
    return _text(value)


def _version(value: object) -> str:
    """TOML reads 1.10 as the number 1.1, so only a whole number or a date may go unquoted."""
    is_exact = isinstance(value, int | datetime.date) and not isinstance(value, bool)
    return str(value) if is_exact else _text(value)


def _day(value: object) -> datetime.date:
    text = str(value).strip()
    try:
        return datetime.date.fromisoformat(f"{text}-12-31" if len(text) == 4 else text[:10])
    except ValueError:
        raise ValueError("Write a day as 2011-05-25, or a year for its last day.") from None


def _encoding(value: object) -> str:
    try:
        b"ab".decode(_text(value), "replace")
    except LookupError:
        raise ValueError("Name a code page, such as utf-8, cp1252 or cp1250.") from None
    return _text(value)


_PARSERS: dict[str, Callable[[object], object]] = {
    "base": _base,
    "as_of": _day,
    "title": _text,
    "description": _text,
    "lc_names": _flag,
    "world_facts": _flag,
    "values": _file,
    "previous": _file,
    "license": _license,
    "publisher": _text,
    "version": _version,
    "issued": _day,
    "agency_code": _agency_code,
    "skip_invalid": _flag,
    "column": _pairs,
    "set": _pairs,
    "encoding": _encoding,
    "ignore": _codes,
    "max_withdrawn": _count,
    "endpoint": _text,
    "query_endpoint": _text,
    "update_endpoint": _text,
    "graph": _text,
}
