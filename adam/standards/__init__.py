"""What CDISC's standards say of datasets, variables and terms. The facts are in the .tsv files beside this one."""

from adam.standards.terminology import TERMINOLOGY, closed_terms, codelist_names, codelists, concepts, terms
from adam.standards.variables import (
    GENERAL_CLASSES,
    Domain,
    Standard,
    adam_guide_name,
    adam_variable,
    domain,
    domain_of,
    model_variables,
    position_among,
    sdtm_variable,
)

__all__ = [
    "GENERAL_CLASSES",
    "TERMINOLOGY",
    "Domain",
    "Standard",
    "adam_guide_name",
    "adam_variable",
    "closed_terms",
    "codelist_names",
    "codelists",
    "concepts",
    "domain",
    "domain_of",
    "model_variables",
    "position_among",
    "sdtm_variable",
    "terms",
]
