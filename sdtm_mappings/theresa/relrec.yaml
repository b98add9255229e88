tables:
  TUMOR_LINKS:
    columns: [RDOMAIN, IDVAR, RELTYPE]
    rows: [[TU, TULNKID, ONE], [PR, PRLNKID, ONE], [TR, TRLNKID, MANY], [FA, FALNKID, MANY]]

dataset: RELREC
keys: [RELID, RDOMAIN]
from: TUMOR_LINKS
steps:
  - set: {RELID: 'TUMOR'}
