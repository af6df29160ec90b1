"""Officia: RDA access points for officials and persons, as linked data.

The names exported here are the whole public API. Every submodule is private, and may change.
"""

from officia.api.audit import audit
from officia.api.build import build
from officia.api.diff import diff
from officia.api.heading import HeadingParts, heading, parse
from officia.api.publish import Publication, publish
from officia.api.query import query
from officia.api.validate import Report, validate
from officia.api.vocabulary import Heading, Input, Vocabulary
from officia.model.audited import AuditedHeading, FieldChange
from officia.model.concepts import Change, Difference, Label
from officia.model.findings import DataError, Finding, OfficiaError, Place, Severity
from officia.model.settings import Options
from officia.store.results import QueryResult
from officia.version import __version__

__all__ = [
    "AuditedHeading",
    "Change",
    "DataError",
    "Difference",
    "FieldChange",
    "Finding",
    "Heading",
    "HeadingParts",
    "Input",
    "Label",
    "OfficiaError",
    "Options",
    "Place",
    "Publication",
    "QueryResult",
    "Report",
    "Severity",
    "Vocabulary",
    "__version__",
    "audit",
    "build",
    "diff",
    "heading",
    "parse",
    "publish",
    "query",
    "validate",
]
