anteil_rentenversicherung:
  name: Anteil des Teilbetrags für die Rentenversicherung
  description: § 39b Abs. 4 EStG a. F.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  2015-01-01: {value: 0.6, reference: 'BGBl. I 2009 S. 1959'}
  2016-01-01: {value: 0.64, reference: 'BGBl. I 2009 S. 1959'}
  2017-01-01: {value: 0.68, reference: 'BGBl. I 2009 S. 1959'}
  2018-01-01: {value: 0.72, reference: 'BGBl. I 2009 S. 1959'}
  2019-01-01: {value: 0.76, reference: 'BGBl. I 2009 S. 1959'}
  2020-01-01: {value: 0.8, reference: 'BGBl. I 2009 S. 1959'}
  2021-01-01: {value: 0.84, reference: 'BGBl. I 2009 S. 1959'}
  2022-01-01: {value: 0.88, reference: 'BGBl. I 2009 S. 1959'}
  2023-01-01: {value: 1, reference: 'Jahressteuergesetz 2022, BGBl. I 2022 S. 2294'}

mindestvorsorge_satz:
  name: Satz der Mindestvorsorgepauschale
  description: § 39b Abs. 2 Satz 5 Nr. 3 EStG a. F.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  2015-01-01:
    value: 0.12
    reference: Bürgerentlastungsgesetz Krankenversicherung, BGBl. I 2009 S. 1959
  2026-01-01:
    note: Abolished.

mindestvorsorge_höchstbetrag_y:
  name: Höchstbetrag der Mindestvorsorgepauschale
  description: § 39b Abs. 2 Satz 5 Nr. 3 EStG a. F.
  unit: EUR_FLOW
  type: dict
  2015-01-01:
    klasse_iii: 3000
    übrige_klassen: 1900
    reference: Bürgerentlastungsgesetz Krankenversicherung, BGBl. I 2009 S. 1959
  2026-01-01:
    note: Abolished.

höchstbetrag_mit_arbeitslosenversicherung_y:
  name: Höchstbetrag mit dem Teilbetrag für die Arbeitslosenversicherung
  description: The cap on the parts for health, care and unemployment insurance together.
  unit: EUR_FLOW
  type: scalar
  2026-01-01:
    value: 1900
    reference: § 39b Abs. 2 Satz 5 Nr. 3 Buchst. e EStG
