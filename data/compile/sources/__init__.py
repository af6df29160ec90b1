"""The readers of the sources. Each turns its files into claims."""

from data.compile.model import Claim, CompileError
from data.compile.sources import factbook, parlgov, state_department, wikidata
from data.compile.sources.folder import SourceFolder

READERS = (wikidata, factbook, parlgov, state_department)


def read_claims(folder: SourceFolder) -> list[Claim]:
    claims: list[Claim] = []
    for reader in READERS:
        try:
            claims += reader.claims(folder)
        except KeyError as error:
            raise CompileError(
                f"{folder.path}: a file of {reader.SOURCE} lacks the column or value {error}."
            ) from error
    return claims
