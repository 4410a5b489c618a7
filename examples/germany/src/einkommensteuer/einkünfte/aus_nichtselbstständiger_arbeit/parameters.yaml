arbeitnehmerpauschbetrag_y:
  name: Arbeitnehmer-Pauschbetrag
  description: § 9a Satz 1 Nr. 1 Buchst. a EStG
  unit: DM_FLOW
  type: scalar
  1990-01-01:
    value: 2000
    reference: Steuerreformgesetz 1990, BGBl. I 1988 S. 1093
  2002-01-01:
    unit: EUR_FLOW
    value: 1044
    reference: Steuer-Euroglättungsgesetz, BGBl. I 2000 S. 1790
  2004-01-01:
    value: 920
    reference: Haushaltsbegleitgesetz 2004, BGBl. I 2003 S. 3076
  2011-01-01:
    value: 1000
    reference: Steuervereinfachungsgesetz 2011, BGBl. I 2011 S. 2131
  2022-01-01:
    value: 1200
    reference: Steuerentlastungsgesetz 2022, BGBl. I 2022 S. 749
  2023-01-01:
    value: 1230
    reference: Jahressteuergesetz 2022, BGBl. I 2022 S. 2294

freibetrag_aktivrente_y:
  name: Steuerfreibetrag der Aktivrente
  description: § 3 Nr. 21 Satz 1 EStG
  unit: EUR_FLOW
  type: scalar
  2026-01-01:
    value: 24000
    reference: Aktivrentengesetz
