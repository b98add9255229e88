"1": {title: Purpose, note: Background; nothing to derive.}
"2": {title: Scope, note: Background; nothing to derive.}
"3": {title: Related documents, note: Background; nothing to derive.}
"4": {title: Software, note: Background; nothing to derive.}
"5": {title: Abbreviations, note: Background; nothing to derive.}
"6": {title: Design}
"7": {title: Endpoints}
"8": {title: Visits and assessments}
"9": {title: Size of the study}
"10": {title: Populations}
"11": {title: Analyses, note: A heading.}
"11.1": {title: Approach to the endpoints, note: Background; nothing to derive.}
"11.1.1": {title: Adverse events}
"11.1.2": {title: Neuropsychological change}
"11.1.3": {title: Seizure outcomes}
"11.1.4": {title: Quality of life}
"12": {title: Conventions, note: A heading.}
"12.1": {title: Summary statistics, note: A convention of the analyses; nothing to derive.}
"12.2": {title: Disposition}
"12.3": {title: Durations}
"12.4": {title: Rates}
"12.5": {title: Deviations from the protocol}
"12.6": {title: P-values, note: A convention of the analyses; nothing to derive.}
"12.7": {title: Early against late outcomes}
"13": {title: Subgroups}
"14": {title: Treatment factors}
"15": {title: Handling of data, note: A heading.}
"15.1": {title: Partial dates}
"15.2": {title: Visits as recorded}
"15.3": {title: Adjudicated events}
"16": {title: Interim reports, note: The same specs on an earlier cut; nothing more to derive.}
"17": {title: Missing data}
"18": {title: Sensitivity analyses, note: An introduction to 18.1.}
"18.1": {title: Changes of other treatment}
"19": {title: Pooling of sites}
"20": {title: Departures from the plan, note: For the study report; nothing to derive.}
"Appendix A": {title: Neuropsychological batteries}
"Appendix B": {title: Engel and ILAE classes}
