dataset: SC
keys: [USUBJID, SCTESTCD]
from: raw.demographics
where: _LANGUAGE IS NOT NULL
take: [USUBJID, {SCTESTCD: 'TESTLANG', SCTEST: 'Language of Testing', SCORRES: _LANGUAGE, SCSTRESC: _LANGUAGE}]
