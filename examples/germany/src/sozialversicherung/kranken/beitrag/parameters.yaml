allgemeiner_beitragssatz:
  name: Allgemeiner Beitragssatz
  description: § 241 SGB V. Until 2008 each fund set its own; these are the funds' averages, to a tenth of a point.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  add_jahresanfang: true
  1999-01-01: {value: 0.136, reference: 'GKV-Statistik, average of the funds'}
  2002-01-01: {value: 0.14, reference: 'GKV-Statistik, average of the funds'}
  2003-01-01: {value: 0.143, reference: 'GKV-Statistik, average of the funds'}
  2004-01-01: {value: 0.142, reference: 'GKV-Statistik, average of the funds'}
  2005-07-01: {value: 0.133, reference: 'GKV-Statistik, average of the funds'}
  2007-01-01: {value: 0.139, reference: 'GKV-Statistik, average of the funds'}
  2008-01-01: {value: 0.14, reference: 'GKV-Statistik, average of the funds'}
  2009-01-01: {value: 0.155, reference: GKV-Beitragssatzverordnung}
  2009-07-01: {value: 0.149, reference: Gesetz zur Sicherung von Beschäftigung und Stabilität in Deutschland}
  2011-01-01: {value: 0.155, reference: GKV-Finanzierungsgesetz}
  2015-01-01: {value: 0.146, reference: GKV-Finanzstruktur- und Qualitäts-Weiterentwicklungsgesetz}

ermäßigter_beitragssatz:
  name: Ermäßigter Beitragssatz
  description: § 243 SGB V; for members without a claim to sick pay.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  2009-01-01: {value: 0.149, reference: GKV-Beitragssatzverordnung}
  2009-07-01: {value: 0.143, reference: Gesetz zur Sicherung von Beschäftigung und Stabilität in Deutschland}
  2011-01-01: {value: 0.149, reference: GKV-Finanzierungsgesetz}
  2015-01-01: {value: 0.14, reference: GKV-Finanzstruktur- und Qualitäts-Weiterentwicklungsgesetz}

sonderbeitragssatz:
  name: Zusätzlicher Beitragssatz der Mitglieder
  description: The points that members bore alone; from 2009 they were part of the general rate.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  2005-07-01: {value: 0.009, reference: § 241a SGB V a. F.}
  2009-01-01: {value: 0.009, reference: § 249 Abs. 1 SGB V a. F.}
  2015-01-01: {note: The funds' additional rates take its place.}

zusatzbeitragssatz:
  name: Zusatzbeitragssatz
  description: The average of § 242a SGB V. A column can give each person the rate of their own fund. Until 2014 a few funds asked flat premiums, which are left out.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  add_jahresanfang: true
  2009-01-01: {value: 0, reference: § 242 SGB V a. F.}
  2015-01-01: {value: 0.009, reference: Bekanntmachung nach § 242a Abs. 2 SGB V für 2015}
  2016-01-01: {value: 0.011, reference: Bekanntmachung nach § 242a Abs. 2 SGB V für 2016}
  2017-01-01: {value: 0.011, reference: Bekanntmachung nach § 242a Abs. 2 SGB V für 2017}
  2018-01-01: {value: 0.01, reference: Bekanntmachung nach § 242a Abs. 2 SGB V für 2018}
  2019-01-01: {value: 0.009, reference: Bekanntmachung nach § 242a Abs. 2 SGB V für 2019}
  2020-01-01: {value: 0.011, reference: Bekanntmachung nach § 242a Abs. 2 SGB V für 2020}
  2021-01-01: {value: 0.013, reference: Bekanntmachung nach § 242a Abs. 2 SGB V für 2021}
  2022-01-01: {value: 0.013, reference: Bekanntmachung nach § 242a Abs. 2 SGB V für 2022}
  2023-01-01: {value: 0.016, reference: Bekanntmachung nach § 242a Abs. 2 SGB V für 2023}
  2024-01-01: {value: 0.017, reference: Bekanntmachung nach § 242a Abs. 2 SGB V für 2024}
  2025-01-01: {value: 0.025, reference: Bekanntmachung nach § 242a Abs. 2 SGB V für 2025}
  2026-01-01: {value: 0.029, reference: Bekanntmachung nach § 242a Abs. 2 SGB V für 2026}

beitragsbemessungsgrenze_west_y:
  name: Beitragsbemessungsgrenze
  description: § 223 Abs. 3, § 6 Abs. 7 SGB V. It holds in the East too since 2001.
  unit: DM_FLOW
  type: scalar
  1999-01-01: {value: 76500, reference: '§ 6 Abs. 1 Nr. 1 SGB V a. F., three quarters of Anlage 2 SGB VI'}
  2000-01-01: {value: 77400, reference: '§ 6 Abs. 1 Nr. 1 SGB V a. F., three quarters of Anlage 2 SGB VI'}
  2001-01-01: {value: 78300, reference: '§ 6 Abs. 1 Nr. 1 SGB V a. F., three quarters of Anlage 2 SGB VI'}
  2002-01-01: {unit: EUR_FLOW, value: 40500, reference: '§ 6 Abs. 1 Nr. 1 SGB V a. F., three quarters of Anlage 2 SGB VI'}
  2003-01-01: {value: 41400, reference: § 6 Abs. 7 SGB V}
  2004-01-01: {value: 41850, reference: Sozialversicherungs-Rechengrößenverordnung 2004}
  2005-01-01: {value: 42300, reference: Sozialversicherungs-Rechengrößenverordnung 2005}
  2006-01-01: {value: 42750, reference: Sozialversicherungs-Rechengrößenverordnung 2006}
  2007-01-01: {value: 42750, reference: Sozialversicherungs-Rechengrößengesetz 2007}
  2008-01-01: {value: 43200, reference: Sozialversicherungs-Rechengrößenverordnung 2008}
  2009-01-01: {value: 44100, reference: Sozialversicherungs-Rechengrößenverordnung 2009}
  2010-01-01: {value: 45000, reference: Sozialversicherungs-Rechengrößenverordnung 2010}
  2011-01-01: {value: 44550, reference: Sozialversicherungs-Rechengrößenverordnung 2011}
  2012-01-01: {value: 45900, reference: Sozialversicherungs-Rechengrößenverordnung 2012}
  2013-01-01: {value: 47250, reference: Sozialversicherungs-Rechengrößenverordnung 2013}
  2014-01-01: {value: 48600, reference: Sozialversicherungs-Rechengrößenverordnung 2014}
  2015-01-01: {value: 49500, reference: Sozialversicherungs-Rechengrößenverordnung 2015}
  2016-01-01: {value: 50850, reference: Sozialversicherungs-Rechengrößenverordnung 2016}
  2017-01-01: {value: 52200, reference: Sozialversicherungs-Rechengrößenverordnung 2017}
  2018-01-01: {value: 53100, reference: Sozialversicherungs-Rechengrößenverordnung 2018}
  2019-01-01: {value: 54450, reference: Sozialversicherungs-Rechengrößenverordnung 2019}
  2020-01-01: {value: 56250, reference: Sozialversicherungs-Rechengrößenverordnung 2020}
  2021-01-01: {value: 58050, reference: Sozialversicherungs-Rechengrößenverordnung 2021}
  2022-01-01: {value: 58050, reference: Sozialversicherungs-Rechengrößenverordnung 2022}
  2023-01-01: {value: 59850, reference: Sozialversicherungs-Rechengrößenverordnung 2023}
  2024-01-01: {value: 62100, reference: Sozialversicherungs-Rechengrößenverordnung 2024}
  2025-01-01: {value: 66150, reference: Sozialversicherungs-Rechengrößenverordnung 2025}
  2026-01-01: {value: 69750, reference: Sozialversicherungs-Rechengrößenverordnung 2026}

beitragsbemessungsgrenze_ost_y:
  name: Beitragsbemessungsgrenze (Ost)
  description: Three quarters of the ceiling in Anlage 2a SGB VI.
  unit: DM_FLOW
  type: scalar
  1999-01-01: {value: 64800, reference: § 309 Abs. 1 SGB V a. F.}
  2000-01-01: {value: 63900, reference: § 309 Abs. 1 SGB V a. F.}
  2001-01-01: {note: East and West have one ceiling from here on.}

minijob_pauschalsatz:
  name: Pauschalbeitrag des Arbeitgebers
  description: § 249b SGB V
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  1999-01-01: {value: 0, reference: § 7 SGB V a. F.}
  1999-04-01: {value: 0.1, reference: Gesetz zur Neuregelung der geringfügigen Beschäftigungsverhältnisse}
  2003-04-01: {value: 0.11, reference: Zweites Gesetz für moderne Dienstleistungen am Arbeitsmarkt}
  2006-07-01: {value: 0.13, reference: Haushaltsbegleitgesetz 2006}

mindesteinnahmen_teiler:
  name: Mindestbemessungsgrundlage hauptberuflich Selbstständiger
  description: The monthly reference wage divided by this is the least income for a calendar day.
  unit: DIMENSIONLESS
  type: scalar
  min: 1
  1999-01-01: {value: 40, reference: § 240 Abs. 4 Satz 2 SGB V a. F.}
  2019-01-01: {value: 90, reference: § 240 Abs. 4 Satz 1 SGB V}
