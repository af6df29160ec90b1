"""The kinds' treatments by rule set. Use ``kind.treatments`` instead: this module is going."""

from officia.model.kinds import OfficeKind

RULE_SETS = {
    name: {kind: kind.treatments[name] for kind in OfficeKind}
    for name in ("rda", "rda-2010", "ccda-2011")
}
