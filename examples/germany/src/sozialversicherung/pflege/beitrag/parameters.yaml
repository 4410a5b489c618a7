beitragssatz:
  name: Beitragssatz zur Pflegeversicherung
  description: § 55 Abs. 1 SGB XI; employee and employer together.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  add_jahresanfang: true
  1999-01-01: {value: 0.017, reference: § 55 Abs. 1 SGB XI a. F.}
  2008-07-01: {value: 0.0195, reference: Pflege-Weiterentwicklungsgesetz}
  2013-01-01: {value: 0.0205, reference: Pflege-Neuausrichtungs-Gesetz}
  2015-01-01: {value: 0.0235, reference: Erstes Pflegestärkungsgesetz}
  2017-01-01: {value: 0.0255, reference: Zweites Pflegestärkungsgesetz}
  2019-01-01: {value: 0.0305, reference: Fünftes SGB-XI-Änderungsgesetz}
  2023-07-01: {value: 0.034, reference: Pflegeunterstützungs- und -entlastungsgesetz}
  2025-01-01: {value: 0.036, reference: Pflege-Beitragssatz-Anpassungsverordnung 2025}

alleinanteil_sachsen:
  name: Allein zu tragender Anteil in Sachsen
  description: The points that employees in Saxony bear alone.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  1999-01-01: {value: 0.01, reference: § 58 Abs. 3 Satz 1 SGB XI}

zuschlag_kinderlos:
  name: Beitragszuschlag für Kinderlose
  description: § 55 Abs. 3 Satz 1 SGB XI
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  add_jahresanfang: true
  2005-01-01: {value: 0.0025, reference: Kinder-Berücksichtigungsgesetz}
  2022-01-01: {value: 0.0035, reference: Gesundheitsversorgungsweiterentwicklungsgesetz}
  2023-07-01: {value: 0.006, reference: Pflegeunterstützungs- und -entlastungsgesetz}

zuschlag_mindestalter:
  name: Mindestalter für den Beitragszuschlag
  description: The age from which the childless pay the surcharge.
  unit: YEARS
  type: scalar
  2005-01-01: {value: 23, reference: § 55 Abs. 3 Satz 1 SGB XI}

zuschlag_erster_jahrgang:
  name: Erster Jahrgang mit Beitragszuschlag
  description: Whoever was born earlier pays no surcharge.
  unit: CALENDAR_YEAR
  type: scalar
  2005-01-01: {value: 1940, reference: § 55 Abs. 3 Satz 2 SGB XI}

abschlag_je_kind:
  name: Beitragsabschlag je Kind
  description: For each child from the second to the fifth.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  2023-07-01: {value: 0.0025, reference: § 55 Abs. 3 Satz 4 SGB XI}

abschlag_altersgrenze:
  name: Altersgrenze für den Beitragsabschlag
  description: The age at which a child stops counting.
  unit: YEARS
  type: scalar
  2023-07-01: {value: 25, reference: § 55 Abs. 3 Satz 4 SGB XI}
