sätze_klassen_v_und_vi:
  name: Steuersätze der Steuerklassen V und VI
  description: § 39b Abs. 2 Satz 7 EStG
  unit: DIMENSIONLESS
  type: dict
  2015-01-01:
    mindestsatz: 0.14
    spitzensatz: 0.42
    höchstsatz: 0.45
    reference: Gesetz vom 2.3.2009, BGBl. I S. 416

grenze_mindestsatz_y:
  name: Erste Grenze der Steuerklassen V und VI
  description: § 39b Abs. 2 Satz 7 EStG; above it the tax rises by the Spitzensatz at most.
  unit: EUR_FLOW
  type: scalar
  2015-01-01: {value: 9873, reference: 'Gesetz vom 16.7.2015, BGBl. I S. 1202'}
  2016-01-01: {value: 10070, reference: 'Gesetz vom 16.7.2015, BGBl. I S. 1202'}
  2017-01-01: {value: 10240, reference: 'Gesetz vom 20.12.2016, BGBl. I S. 3000'}
  2018-01-01: {value: 10440, reference: 'Gesetz vom 20.12.2016, BGBl. I S. 3000'}
  2019-01-01: {value: 10635, reference: 'Familienentlastungsgesetz, BGBl. I 2018 S. 2210'}
  2020-01-01: {value: 10898, reference: 'Familienentlastungsgesetz, BGBl. I 2018 S. 2210'}
  2021-01-01: {value: 11237, reference: 'Zweites Familienentlastungsgesetz, BGBl. I 2020 S. 2616'}
  2022-01-01: {value: 11793, reference: 'Steuerentlastungsgesetz 2022, BGBl. I 2022 S. 749'}
  2023-01-01: {value: 12485, reference: 'Inflationsausgleichsgesetz, BGBl. I 2022 S. 2230'}
  2024-01-01: {value: 13432, reference: 'Gesetz vom 2.12.2024, BGBl. 2024 I Nr. 386'}
  2025-01-01: {value: 13785, reference: 'Steuerfortentwicklungsgesetz, BGBl. 2024 I Nr. 449'}
  2026-01-01: {value: 14071, reference: 'Steuerfortentwicklungsgesetz, BGBl. 2024 I Nr. 449'}

grenze_spitzensatz_y:
  name: Zweite Grenze der Steuerklassen V und VI
  description: § 39b Abs. 2 Satz 7 EStG; above it the tax rises by the Spitzensatz.
  unit: EUR_FLOW
  type: scalar
  2015-01-01: {value: 26441, reference: 'Gesetz vom 2.3.2009, BGBl. I S. 416'}
  2016-01-01: {value: 26832, reference: 'Gesetz vom 16.7.2015, BGBl. I S. 1202'}
  2017-01-01: {value: 27029, reference: 'Gesetz vom 20.12.2016, BGBl. I S. 3000'}
  2018-01-01: {value: 27475, reference: 'Gesetz vom 20.12.2016, BGBl. I S. 3000'}
  2019-01-01: {value: 27980, reference: 'Familienentlastungsgesetz, BGBl. I 2018 S. 2210'}
  2020-01-01: {value: 28526, reference: 'Familienentlastungsgesetz, BGBl. I 2018 S. 2210'}
  2021-01-01: {value: 28959, reference: 'Zweites Familienentlastungsgesetz, BGBl. I 2020 S. 2616'}
  2022-01-01: {value: 29298, reference: 'Zweites Familienentlastungsgesetz, BGBl. I 2020 S. 2616'}
  2023-01-01: {value: 31404, reference: 'Inflationsausgleichsgesetz, BGBl. I 2022 S. 2230'}
  2024-01-01: {value: 33380, reference: 'Inflationsausgleichsgesetz, BGBl. I 2022 S. 2230'}
  2025-01-01: {value: 34240, reference: 'Steuerfortentwicklungsgesetz, BGBl. 2024 I Nr. 449'}
  2026-01-01: {value: 34939, reference: 'Steuerfortentwicklungsgesetz, BGBl. 2024 I Nr. 449'}

grenze_höchstsatz_y:
  name: Dritte Grenze der Steuerklassen V und VI
  description: § 39b Abs. 2 Satz 7 EStG; above it the tax rises by the Höchstsatz.
  unit: EUR_FLOW
  type: scalar
  2015-01-01: {value: 200584, reference: 'Gesetz vom 2.3.2009, BGBl. I S. 416'}
  2016-01-01: {value: 203557, reference: 'Gesetz vom 16.7.2015, BGBl. I S. 1202'}
  2017-01-01: {value: 205043, reference: 'Gesetz vom 20.12.2016, BGBl. I S. 3000'}
  2018-01-01: {value: 208426, reference: 'Gesetz vom 20.12.2016, BGBl. I S. 3000'}
  2019-01-01: {value: 212261, reference: 'Familienentlastungsgesetz, BGBl. I 2018 S. 2210'}
  2020-01-01: {value: 216400, reference: 'Familienentlastungsgesetz, BGBl. I 2018 S. 2210'}
  2021-01-01: {value: 219690, reference: 'Zweites Familienentlastungsgesetz, BGBl. I 2020 S. 2616'}
  2022-01-01: {value: 222260, reference: 'Zweites Familienentlastungsgesetz, BGBl. I 2020 S. 2616'}
