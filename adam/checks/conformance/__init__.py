"""The rules that an agency's validator applies to SDTM and ADaM, on tables in memory or on a folder."""

from adam.checks.conformance.apply import examine
from adam.checks.conformance.folder import examine_folder
from adam.checks.conformance.model import SEVERITIES, Dataset, Finding, accept

__all__ = ["SEVERITIES", "Dataset", "Finding", "accept", "examine", "examine_folder"]
