beitragssatz:
  name: Beitragssatz zur Arbeitsförderung
  description: § 341 Abs. 2 SGB III; employee and employer together.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  add_jahresanfang: true
  1999-01-01: {value: 0.065, reference: § 341 Abs. 2 SGB III a. F.}
  2007-01-01: {value: 0.042, reference: § 341 Abs. 2 SGB III a. F.}
  2008-01-01: {value: 0.033, reference: Sechstes SGB-III-Änderungsgesetz}
  2009-01-01: {value: 0.028, reference: Beitragssatzverordnung 2009}
  2011-01-01: {value: 0.03, reference: § 341 Abs. 2 SGB III a. F.}
  2019-01-01: {value: 0.025, reference: Beitragssatzverordnung 2019}
  2020-01-01: {value: 0.024, reference: Erste Verordnung zur Änderung der Beitragssatzverordnung 2019}
  2023-01-01: {value: 0.026, reference: § 341 Abs. 2 SGB III}

arbeitgeberanteil_nach_altersgrenze:
  name: Arbeitgeberanteil für Beschäftigte jenseits der Regelaltersgrenze
  description: Whether the employer pays its share although the employee is exempt by age.
  unit: DIMENSIONLESS
  type: scalar
  1999-01-01: {value: true, reference: § 346 Abs. 3 Satz 1 SGB III}
  2017-01-01: {value: false, reference: § 346 Abs. 3 Satz 3 SGB III}
  2022-01-01: {value: true, reference: § 346 Abs. 3 Satz 1 SGB III}
