freibeträge_je_kind_y:
  name: Freibeträge für Kinder
  description: § 32 Abs. 6 Satz 1 EStG; for one child and one parent, in each year's final form.
  unit: EUR_FLOW
  type: dict
  2002-01-01:
    existenzminimum: 1824
    betreuung: 1080
    reference: Zweites Gesetz zur Familienförderung, BGBl. I 2001 S. 2074
  2009-01-01:
    existenzminimum: 1932
    betreuung: 1080
    reference: Familienleistungsgesetz, BGBl. I 2008 S. 2955
  2010-01-01:
    existenzminimum: 2184
    betreuung: 1320
    reference: Wachstumsbeschleunigungsgesetz, BGBl. I 2009 S. 3950
  2015-01-01:
    existenzminimum: 2256
    betreuung: 1320
    reference: Gesetz vom 16.7.2015, BGBl. I S. 1202
  2016-01-01:
    existenzminimum: 2304
    betreuung: 1320
    reference: Gesetz vom 16.7.2015, BGBl. I S. 1202
  2017-01-01:
    existenzminimum: 2358
    betreuung: 1320
    reference: Gesetz vom 20.12.2016, BGBl. I S. 3000
  2018-01-01:
    existenzminimum: 2394
    betreuung: 1320
    reference: Gesetz vom 20.12.2016, BGBl. I S. 3000
  2019-01-01:
    existenzminimum: 2490
    betreuung: 1320
    reference: Familienentlastungsgesetz, BGBl. I 2018 S. 2210
  2020-01-01:
    existenzminimum: 2586
    betreuung: 1320
    reference: Familienentlastungsgesetz, BGBl. I 2018 S. 2210
  2021-01-01:
    existenzminimum: 2730
    betreuung: 1464
    reference: Zweites Familienentlastungsgesetz, BGBl. I 2020 S. 2616
  2022-01-01:
    existenzminimum: 2810
    betreuung: 1464
    reference: Inflationsausgleichsgesetz, BGBl. I 2022 S. 2230
  2023-01-01:
    existenzminimum: 3012
    betreuung: 1464
    reference: Inflationsausgleichsgesetz, BGBl. I 2022 S. 2230
  2024-01-01:
    existenzminimum: 3306
    betreuung: 1464
    reference: Gesetz vom 2.12.2024, BGBl. 2024 I Nr. 386
  2025-01-01:
    existenzminimum: 3336
    betreuung: 1464
    reference: Steuerfortentwicklungsgesetz, BGBl. 2024 I Nr. 449
  2026-01-01:
    existenzminimum: 3414
    betreuung: 1464
    reference: Steuerfortentwicklungsgesetz, BGBl. 2024 I Nr. 449
