rundung_m:
  name: Rundung der Beiträge
  description: To two decimals; halves go up.
  unit: DM_FLOW
  type: rounding
  1999-01-01: {step: 0.01, direction: nearest, reference: § 1 Beitragszahlungsverordnung}
  2002-01-01: {unit: EUR_FLOW, step: 0.01, direction: nearest, reference: '§ 1 Beitragszahlungsverordnung, since July 2006 § 1 Abs. 2 BVV'}

bezugsgröße_west_m:
  name: Bezugsgröße
  description: § 18 SGB IV. Health and care insurance use it in the East too since 2001.
  unit: DM_FLOW
  type: scalar
  1999-01-01: {value: 4410, reference: Sozialversicherungs-Rechengrößenverordnung 1999}
  2000-01-01: {value: 4480, reference: Sozialversicherungs-Rechengrößenverordnung 2000}
  2001-01-01: {value: 4480, reference: Sozialversicherungs-Rechengrößenverordnung 2001}
  2002-01-01: {unit: EUR_FLOW, value: 2345, reference: Sozialversicherungs-Rechengrößenverordnung 2002}
  2003-01-01: {value: 2380, reference: Sozialversicherungs-Rechengrößenverordnung 2003}
  2004-01-01: {value: 2415, reference: Sozialversicherungs-Rechengrößenverordnung 2004}
  2005-01-01: {value: 2415, reference: Sozialversicherungs-Rechengrößenverordnung 2005}
  2006-01-01: {value: 2450, reference: Sozialversicherungs-Rechengrößenverordnung 2006}
  2007-01-01: {value: 2450, reference: Sozialversicherungs-Rechengrößengesetz 2007}
  2008-01-01: {value: 2485, reference: Sozialversicherungs-Rechengrößenverordnung 2008}
  2009-01-01: {value: 2520, reference: Sozialversicherungs-Rechengrößenverordnung 2009}
  2010-01-01: {value: 2555, reference: Sozialversicherungs-Rechengrößenverordnung 2010}
  2011-01-01: {value: 2555, reference: Sozialversicherungs-Rechengrößenverordnung 2011}
  2012-01-01: {value: 2625, reference: Sozialversicherungs-Rechengrößenverordnung 2012}
  2013-01-01: {value: 2695, reference: Sozialversicherungs-Rechengrößenverordnung 2013}
  2014-01-01: {value: 2765, reference: Sozialversicherungs-Rechengrößenverordnung 2014}
  2015-01-01: {value: 2835, reference: Sozialversicherungs-Rechengrößenverordnung 2015}
  2016-01-01: {value: 2905, reference: Sozialversicherungs-Rechengrößenverordnung 2016}
  2017-01-01: {value: 2975, reference: Sozialversicherungs-Rechengrößenverordnung 2017}
  2018-01-01: {value: 3045, reference: Sozialversicherungs-Rechengrößenverordnung 2018}
  2019-01-01: {value: 3115, reference: Sozialversicherungs-Rechengrößenverordnung 2019}
  2020-01-01: {value: 3185, reference: Sozialversicherungs-Rechengrößenverordnung 2020}
  2021-01-01: {value: 3290, reference: Sozialversicherungs-Rechengrößenverordnung 2021}
  2022-01-01: {value: 3290, reference: Sozialversicherungs-Rechengrößenverordnung 2022}
  2023-01-01: {value: 3395, reference: Sozialversicherungs-Rechengrößenverordnung 2023}
  2024-01-01: {value: 3535, reference: Sozialversicherungs-Rechengrößenverordnung 2024}
  2025-01-01: {value: 3745, reference: Sozialversicherungs-Rechengrößenverordnung 2025}
  2026-01-01: {value: 3955, reference: Sozialversicherungs-Rechengrößenverordnung 2026}

bezugsgröße_ost_m:
  name: Bezugsgröße (Ost)
  description: § 18 Abs. 2 SGB IV a. F., for the years in which health and care insurance used it.
  unit: DM_FLOW
  type: scalar
  1999-01-01: {value: 3710, reference: Sozialversicherungs-Rechengrößenverordnung 1999}
  2000-01-01: {value: 3640, reference: Sozialversicherungs-Rechengrößenverordnung 2000}
  2001-01-01: {note: Health and care insurance have one reference wage from here on.}

feste_minijobgrenze_m:
  name: Geringfügigkeitsgrenze
  description: § 8 Abs. 1 Nr. 1 SGB IV a. F.
  unit: DM_FLOW
  type: scalar
  1999-04-01: {value: 630, reference: Gesetz zur Neuregelung der geringfügigen Beschäftigungsverhältnisse}
  2002-01-01: {unit: EUR_FLOW, value: 325, reference: 4. Euro-Einführungsgesetz}
  2003-04-01: {value: 400, reference: Zweites Gesetz für moderne Dienstleistungen am Arbeitsmarkt}
  2013-01-01: {value: 450, reference: Gesetz zu Änderungen im Bereich der geringfügigen Beschäftigung}
  2022-10-01: {note: The limit follows the minimum wage from here on.}

mindestlohn:
  name: Mindestlohn
  description: § 1 Abs. 2 MiLoG
  unit: EUR_PER_HOURS
  type: scalar
  2015-01-01: {value: 8.5, reference: § 1 Abs. 2 MiLoG a. F.}
  2017-01-01: {value: 8.84, reference: Mindestlohnanpassungsverordnung}
  2019-01-01: {value: 9.19, reference: Zweite Mindestlohnanpassungsverordnung}
  2020-01-01: {value: 9.35, reference: Zweite Mindestlohnanpassungsverordnung}
  2021-01-01: {value: 9.5, reference: Dritte Mindestlohnanpassungsverordnung}
  2021-07-01: {value: 9.6, reference: Dritte Mindestlohnanpassungsverordnung}
  2022-01-01: {value: 9.82, reference: Dritte Mindestlohnanpassungsverordnung}
  2022-07-01: {value: 10.45, reference: Dritte Mindestlohnanpassungsverordnung}
  2022-10-01: {value: 12, reference: Mindestlohnerhöhungsgesetz}
  2024-01-01: {value: 12.41, reference: Vierte Mindestlohnanpassungsverordnung}
  2025-01-01: {value: 12.82, reference: Vierte Mindestlohnanpassungsverordnung}
  2026-01-01: {value: 13.9, reference: Fünfte Mindestlohnanpassungsverordnung}
  2027-01-01: {value: 14.6, reference: Fünfte Mindestlohnanpassungsverordnung}

minijob_arbeitsstunden_q:
  name: Arbeitszeit an der Geringfügigkeitsgrenze
  description: Ten hours a week, for the thirteen weeks of a quarter.
  unit: HOURS_FLOW
  type: scalar
  2022-10-01: {value: 130, reference: § 8 Abs. 1a Satz 2 SGB IV}

rundung_minijobgrenze_m:
  name: Rundung der Geringfügigkeitsgrenze
  description: Up to whole euros.
  unit: EUR_FLOW
  type: rounding
  2022-10-01: {step: 1, direction: up, reference: § 8 Abs. 1a Satz 2 SGB IV}

midijobgrenze_m:
  name: Obergrenze der Gleitzone
  description: § 20 Abs. 2 SGB IV
  unit: EUR_FLOW
  type: scalar
  2003-04-01: {value: 800, reference: Zweites Gesetz für moderne Dienstleistungen am Arbeitsmarkt}
  2013-01-01: {value: 850, reference: Gesetz zu Änderungen im Bereich der geringfügigen Beschäftigung}
  2019-07-01: {value: 1300, reference: RV-Leistungsverbesserungs- und -Stabilisierungsgesetz}
  2022-10-01: {value: 1600, reference: Mindestlohnerhöhungsgesetz}
  2023-01-01: {value: 2000, reference: Gesetz zur Zahlung einer Energiepreispauschale an Renten- und Versorgungsbeziehende und zur Erweiterung des Übergangsbereichs}

midijob_eingangssatz:
  name: Zähler des Faktors F
  description: The whole contribution at the lower end of the Gleitzone, as a part of the wage.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  2009-01-01: {value: 0.3, reference: § 163 Abs. 10 Satz 2 SGB VI a. F.}
  2022-10-01: {value: 0.28, reference: § 20 Abs. 2a Satz 2 SGB IV}

rundung_faktor_f:
  name: Rundung des Faktors F
  description: To four decimals.
  unit: DIMENSIONLESS
  type: rounding
  2009-01-01: {step: 0.0001, direction: nearest, reference: § 121 Abs. 1 und 2 SGB VI}

bekanntgegebener_faktor_f:
  name: Faktor F
  description: § 163 Abs. 10 SGB VI a. F.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  2003-04-01: {value: 0.5995, reference: Zweites Gesetz für moderne Dienstleistungen am Arbeitsmarkt}
  2004-01-01: {value: 0.5952, reference: Bekanntmachung im Bundesanzeiger für 2004 und 2005}
  2006-01-01: {value: 0.5967, reference: Bekanntmachung im Bundesanzeiger für 2006}
  2006-07-01: {value: 0.716, reference: Haushaltsbegleitgesetz 2006}
  2007-01-01: {value: 0.7673, reference: Bekanntmachung im Bundesanzeiger für 2007}
  2008-01-01: {value: 0.7732, reference: Bekanntmachung im Bundesanzeiger für 2008}
  2009-01-01: {note: The factor follows from the statutory rates from here on.}
