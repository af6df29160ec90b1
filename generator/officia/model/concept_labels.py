"""The labels of each concept, gathered from all the languages of its scheme."""

from functools import cached_property

from officia.model.concepts import Label
from officia.model.headings import OfficialHeading, Scheme
from officia.model.person import PersonHeading

AnyHeading = OfficialHeading | PersonHeading


class ConceptLabels:
    """Each method takes a heading of the first language."""

    def __init__(self, scheme: Scheme) -> None:
        self._scheme = scheme
        self._first = scheme.settings.language
        self._further = scheme.settings.further_languages

    def forms(self, heading: AnyHeading) -> dict[str, AnyHeading]:
        """The heading in each language, the first language first."""
        further = {each.language: each.form_of(heading) for each in self._scheme.further}
        return {self._first: heading, **further}

    def further(self, heading: AnyHeading) -> tuple[Label, ...]:
        """Its authorized form in each further language."""
        said = self._scheme.further
        return tuple([Label(each.form_of(heading).authorized.text, each.language) for each in said])

    def in_doubt(self, heading: AnyHeading) -> list[str]:
        """The languages in which it is provisional."""
        return [language for language, form in self.forms(heading).items() if form.provisional]

    def variants(self, heading: AnyHeading) -> tuple[Label, ...]:
        """Those of every language, each once, and none that is a preferred label (SKOS S13)."""
        variants = []
        for language, form in self.forms(heading).items():
            if isinstance(form, PersonHeading):
                variants += [Label(variant.text, language) for variant in form.variants]
            else:
                variants += [Label(variant.text, variant.language) for variant in form.variants]
        if isinstance(heading, PersonHeading):
            return tuple(variants)
        return tuple([each for each in dict.fromkeys(variants) if not self._is_preferred(each)])

    def _is_preferred(self, variant: Label) -> bool:
        """A variant has its title's tag. Unless that is a further language, it is the first's."""
        language = variant.language if variant.language in self._further else self._first
        return variant.text in self._preferred[language]

    @cached_property
    def _preferred(self) -> dict[str, set[str]]:
        schemes = [self._scheme, *(each.scheme for each in self._scheme.further)]
        return {
            scheme.settings.language: {heading.authorized.text for heading in scheme.headings}
            for scheme in schemes
        }
