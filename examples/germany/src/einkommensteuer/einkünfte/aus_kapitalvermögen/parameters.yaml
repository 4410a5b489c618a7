sparerpauschbetrag_y:
  name: Sparer-Pauschbetrag
  description: § 20 Abs. 9 Satz 1 EStG
  unit: EUR_FLOW
  type: scalar
  2009-01-01:
    value: 801
    reference: Unternehmensteuerreformgesetz 2008, BGBl. I 2007 S. 1912
  2023-01-01:
    value: 1000
    reference: Jahressteuergesetz 2022, BGBl. I 2022 S. 2294
