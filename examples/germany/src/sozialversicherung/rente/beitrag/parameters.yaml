beitragssatz:
  name: Beitragssatz zur allgemeinen Rentenversicherung
  description: § 158 SGB VI; employee and employer together.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  add_jahresanfang: true
  1999-01-01: {value: 0.203, reference: Beitragssatzverordnung 1999}
  1999-04-01: {value: 0.195, reference: Beitragssatzgesetz 1999}
  2000-01-01: {value: 0.193, reference: Beitragssatzgesetz 2000}
  2001-01-01: {value: 0.191, reference: Beitragssatzverordnung 2001}
  2003-01-01: {value: 0.195, reference: Beitragssatzgesetz 2003}
  2007-01-01: {value: 0.199, reference: Beitragssatzgesetz 2007}
  2012-01-01: {value: 0.196, reference: Beitragssatzverordnung 2012}
  2013-01-01: {value: 0.189, reference: Beitragssatzgesetz 2013}
  2015-01-01: {value: 0.187, reference: Beitragssatzverordnung 2015}
  2018-01-01: {value: 0.186, reference: Beitragssatzverordnung 2018}

beitragsbemessungsgrenze_west_y:
  name: Beitragsbemessungsgrenze
  description: § 159 SGB VI. It holds in the East too since 2025.
  unit: DM_FLOW
  type: scalar
  1999-01-01: {value: 102000, reference: Anlage 2 SGB VI}
  2000-01-01: {value: 103200, reference: Anlage 2 SGB VI}
  2001-01-01: {value: 104400, reference: Anlage 2 SGB VI}
  2002-01-01: {unit: EUR_FLOW, value: 54000, reference: Anlage 2 SGB VI}
  2003-01-01: {value: 61200, reference: Anlage 2 SGB VI}
  2004-01-01: {value: 61800, reference: Anlage 2 SGB VI}
  2005-01-01: {value: 62400, reference: Anlage 2 SGB VI}
  2006-01-01: {value: 63000, reference: Anlage 2 SGB VI}
  2007-01-01: {value: 63000, reference: Anlage 2 SGB VI}
  2008-01-01: {value: 63600, reference: Anlage 2 SGB VI}
  2009-01-01: {value: 64800, reference: Anlage 2 SGB VI}
  2010-01-01: {value: 66000, reference: Anlage 2 SGB VI}
  2011-01-01: {value: 66000, reference: Anlage 2 SGB VI}
  2012-01-01: {value: 67200, reference: Anlage 2 SGB VI}
  2013-01-01: {value: 69600, reference: Anlage 2 SGB VI}
  2014-01-01: {value: 71400, reference: Anlage 2 SGB VI}
  2015-01-01: {value: 72600, reference: Anlage 2 SGB VI}
  2016-01-01: {value: 74400, reference: Anlage 2 SGB VI}
  2017-01-01: {value: 76200, reference: Anlage 2 SGB VI}
  2018-01-01: {value: 78000, reference: Anlage 2 SGB VI}
  2019-01-01: {value: 80400, reference: Anlage 2 SGB VI}
  2020-01-01: {value: 82800, reference: Anlage 2 SGB VI}
  2021-01-01: {value: 85200, reference: Anlage 2 SGB VI}
  2022-01-01: {value: 84600, reference: Anlage 2 SGB VI}
  2023-01-01: {value: 87600, reference: Anlage 2 SGB VI}
  2024-01-01: {value: 90600, reference: Anlage 2 SGB VI}
  2025-01-01: {value: 96600, reference: Anlage 2 SGB VI}
  2026-01-01: {value: 101400, reference: Anlage 2 SGB VI}

beitragsbemessungsgrenze_ost_y:
  name: Beitragsbemessungsgrenze (Ost)
  description: § 275a SGB VI
  unit: DM_FLOW
  type: scalar
  1999-01-01: {value: 86400, reference: Anlage 2a SGB VI}
  2000-01-01: {value: 85200, reference: Anlage 2a SGB VI}
  2001-01-01: {value: 87600, reference: Anlage 2a SGB VI}
  2002-01-01: {unit: EUR_FLOW, value: 45000, reference: Anlage 2a SGB VI}
  2003-01-01: {value: 51000, reference: Anlage 2a SGB VI}
  2004-01-01: {value: 52200, reference: Anlage 2a SGB VI}
  2005-01-01: {value: 52800, reference: Anlage 2a SGB VI}
  2006-01-01: {value: 52800, reference: Anlage 2a SGB VI}
  2007-01-01: {value: 54600, reference: Anlage 2a SGB VI}
  2008-01-01: {value: 54000, reference: Anlage 2a SGB VI}
  2009-01-01: {value: 54600, reference: Anlage 2a SGB VI}
  2010-01-01: {value: 55800, reference: Anlage 2a SGB VI}
  2011-01-01: {value: 57600, reference: Anlage 2a SGB VI}
  2012-01-01: {value: 57600, reference: Anlage 2a SGB VI}
  2013-01-01: {value: 58800, reference: Anlage 2a SGB VI}
  2014-01-01: {value: 60000, reference: Anlage 2a SGB VI}
  2015-01-01: {value: 62400, reference: Anlage 2a SGB VI}
  2016-01-01: {value: 64800, reference: Anlage 2a SGB VI}
  2017-01-01: {value: 68400, reference: Anlage 2a SGB VI}
  2018-01-01: {value: 69600, reference: Anlage 2a SGB VI}
  2019-01-01: {value: 73800, reference: Anlage 2a SGB VI}
  2020-01-01: {value: 77400, reference: Anlage 2a SGB VI}
  2021-01-01: {value: 80400, reference: Anlage 2a SGB VI}
  2022-01-01: {value: 81000, reference: Anlage 2a SGB VI}
  2023-01-01: {value: 85200, reference: Anlage 2a SGB VI}
  2024-01-01: {value: 89400, reference: Anlage 2a SGB VI}
  2025-01-01: {note: East and West have one ceiling from here on.}

minijob_pauschalsatz:
  name: Pauschalbeitrag des Arbeitgebers
  description: § 172 Abs. 3 SGB VI
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  1999-01-01: {value: 0, reference: § 5 Abs. 2 SGB VI a. F.}
  1999-04-01: {value: 0.12, reference: Gesetz zur Neuregelung der geringfügigen Beschäftigungsverhältnisse}
  2006-07-01: {value: 0.15, reference: Haushaltsbegleitgesetz 2006}

minijob_mindestbemessung_m:
  name: Mindestbeitragsbemessungsgrundlage
  description: § 163 Abs. 8 SGB VI
  unit: DM_FLOW
  type: scalar
  1999-04-01: {value: 300, reference: Gesetz zur Neuregelung der geringfügigen Beschäftigungsverhältnisse}
  2002-01-01: {unit: EUR_FLOW, value: 155, reference: 4. Euro-Einführungsgesetz}
  2013-01-01: {value: 175, reference: Gesetz zu Änderungen im Bereich der geringfügigen Beschäftigung}
