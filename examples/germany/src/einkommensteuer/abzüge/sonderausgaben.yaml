sonderausgabenpauschbetrag_y:
  name: Sonderausgaben-Pauschbetrag
  description: § 10c Satz 1 EStG
  unit: EUR_FLOW
  type: scalar
  2002-01-01:
    value: 36
    reference: Steuer-Euroglättungsgesetz, BGBl. I 2000 S. 1790

altersvorsorge_höchstbetrag_y:
  name: Höchstbetrag der Altersvorsorgeaufwendungen
  description: § 10 Abs. 3 Satz 1 EStG; the highest contribution to the miners' pension insurance, rounded up.
  unit: EUR_FLOW
  type: scalar
  2015-01-01: {value: 22172, reference: '24.8 % of 89400 (Anlage 2 SGB VI)'}
  2016-01-01: {value: 22767, reference: '24.8 % of 91800 (Anlage 2 SGB VI)'}
  2017-01-01: {value: 23362, reference: '24.8 % of 94200 (Anlage 2 SGB VI)'}
  2018-01-01: {value: 23712, reference: '24.7 % of 96000 (Anlage 2 SGB VI)'}
  2019-01-01: {value: 24305, reference: '24.7 % of 98400 (Anlage 2 SGB VI)'}
  2020-01-01: {value: 25046, reference: '24.7 % of 101400 (Anlage 2 SGB VI)'}
  2021-01-01: {value: 25787, reference: '24.7 % of 104400 (Anlage 2 SGB VI)'}
  2022-01-01: {value: 25639, reference: '24.7 % of 103800 (Anlage 2 SGB VI)'}
  2023-01-01: {value: 26528, reference: '24.7 % of 107400 (Anlage 2 SGB VI)'}
  2024-01-01: {value: 27566, reference: '24.7 % of 111600 (Anlage 2 SGB VI)'}
  2025-01-01: {value: 29344, reference: '24.7 % of 118800 (Anlage 2 SGB VI)'}
  2026-01-01: {value: 30826, reference: '24.7 % of 124800 (Anlage 2 SGB VI)'}

anteil_altersvorsorge:
  name: Abziehbarer Anteil der Altersvorsorgeaufwendungen
  description: § 10 Abs. 3 Satz 4 und 6 EStG
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  2015-01-01: {value: 0.8, reference: 'Alterseinkünftegesetz, BGBl. I 2004 S. 1427'}
  2016-01-01: {value: 0.82, reference: 'Alterseinkünftegesetz, BGBl. I 2004 S. 1427'}
  2017-01-01: {value: 0.84, reference: 'Alterseinkünftegesetz, BGBl. I 2004 S. 1427'}
  2018-01-01: {value: 0.86, reference: 'Alterseinkünftegesetz, BGBl. I 2004 S. 1427'}
  2019-01-01: {value: 0.88, reference: 'Alterseinkünftegesetz, BGBl. I 2004 S. 1427'}
  2020-01-01: {value: 0.9, reference: 'Alterseinkünftegesetz, BGBl. I 2004 S. 1427'}
  2021-01-01: {value: 0.92, reference: 'Alterseinkünftegesetz, BGBl. I 2004 S. 1427'}
  2022-01-01: {value: 0.94, reference: 'Alterseinkünftegesetz, BGBl. I 2004 S. 1427'}
  2023-01-01: {value: 1, reference: 'Jahressteuergesetz 2022, BGBl. I 2022 S. 2294'}

abschlag_krankengeld:
  name: Kürzung der Krankenversicherungsbeiträge für das Krankengeld
  description: § 10 Abs. 1 Nr. 3 Satz 1 Buchst. a Satz 4 EStG
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  2010-01-01:
    value: 0.04
    reference: Bürgerentlastungsgesetz Krankenversicherung, BGBl. I 2009 S. 1959

vorsorge_höchstbetrag_y:
  name: Höchstbetrag für sonstige Vorsorgeaufwendungen
  description: § 10 Abs. 4 Satz 1 und 2 EStG
  unit: EUR_FLOW
  type: dict
  2010-01-01:
    ohne_zuschuss: 2800
    mit_zuschuss: 1900
    reference: Bürgerentlastungsgesetz Krankenversicherung, BGBl. I 2009 S. 1959
