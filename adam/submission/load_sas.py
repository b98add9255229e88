"""A SAS program that loads a build. It holds only dataset names, which are checked, and none of a user's text."""

from __future__ import annotations

from collections.abc import Sequence

from adam.spec.finished import Finished

_HEAD = """\
/* Loads this build's transport files into the libraries SDTM and ADAM, which last for the SAS session.
   Set BUILD to the folder that holds this file. Text is UTF-8: if any is not ASCII, use a UTF-8 session. */

%let build = .;

options dlcreatedir;

%macro load(library, name);
  libname xptfile xport "&build./&library./&name..xpt" access=readonly;
  proc copy in=xptfile out=&library.;
  run;
  libname xptfile clear;
%mend load;
"""


def load_sas(datasets: Sequence[Finished]) -> str:
    parts = [_HEAD]
    for level in dict.fromkeys(each.level for each in datasets):
        calls = "".join(f"%load({level}, {each.name.lower()})\n" for each in datasets if each.level == level)
        parts.append(f'libname {level} "%sysfunc(pathname(work))/{level}";\n{calls}')
    return "\n".join(parts)
