"1": {title: Introduction, note: Background; nothing to derive.}
"2": {title: Objectives, note: A heading.}
"2.1": {title: Primary objective, note: Safety; see 10.1.}
"2.2": {title: Secondary objectives}
"2.3": {title: Exploratory objectives, note: Redacted.}
"3": {title: Design, note: A heading.}
"3.1": {title: Outline of the trial}
"3.2": {title: Randomisation}
"3.3": {title: Visits}
"4": {title: The transplant}
"5": {title: Sample size, note: Background; nothing to derive.}
"6": {title: Populations, note: A heading.}
"6.1": {title: Safety population}
"6.2": {title: Full analysis set}
"6.3": {title: Modified full analysis set}
"6.4": {title: Per-protocol population, note: The plan withdraws it; there is no flag (ruling 1).}
"7": {title: Endpoints, note: A heading.}
"7.1": {title: Safety endpoints, note: A list; each is derived under 10.1.}
"7.2": {title: Efficacy endpoints}
"7.3": {title: Exploratory endpoints, note: Redacted.}
"8": {title: General rules}
"8.2": {title: Baseline}
"8.3": {title: Coding dictionaries}
"8.4": {title: Missing data, note: The datasets hold available data; multiple imputation is an analysis of ADEFF.}
"8.5": {title: Sites, note: All sites are analysed together; nothing to derive.}
"9": {title: The study population, note: A heading.}
"9.1": {title: Disposition}
"9.2": {title: Demographics}
"9.3": {title: Medical history}
"9.4": {title: Medications}
"9.5": {title: Eligibility}
"9.6": {title: Pregnancy tests}
"9.7": {title: Deviations}
"10": {title: Analyses of the endpoints, note: A heading.}
"10.1": {title: Safety, note: Introduces the five sections below.}
"10.1.1": {title: Adverse events}
"10.1.2": {title: Vital signs}
"10.1.3": {title: Examinations}
"10.1.4": {title: Laboratory tests}
"10.1.5": {title: ECG}
"10.2": {title: Efficacy}
"10.2.1": {title: Subgroups}
"10.2.2": {title: Covariates}
"11": {title: Suicidal ideation and behaviour}
"12": {title: Interim analyses, note: There are none.}
"13": {title: Departures from the protocol}
"14": {title: Reporting, note: Layout of the outputs; nothing to derive.}
"15": {title: References, note: Background; nothing to derive.}
"16": {title: Revisions, note: Background; nothing to derive.}
