satz_m:
  name: Kindergeld je Kind
  description: § 66 Abs. 1 EStG
  unit: EUR_FLOW
  type: scalar
  2023-01-01:
    value: 250
    reference: Inflationsausgleichsgesetz, BGBl. I 2022 S. 2230
  2025-01-01:
    value: 255
    reference: Steuerfortentwicklungsgesetz, BGBl. 2024 I Nr. 449
  2026-01-01:
    value: 259
    reference: Steuerfortentwicklungsgesetz, BGBl. 2024 I Nr. 449

staffel_m:
  name: Kindergeld nach der Ordnungszahl des Kindes
  description: § 66 Abs. 1 EStG a. F.
  unit: EUR_FLOW
  type: dict
  2002-01-01:
    erstes_und_zweites_kind: 154
    drittes_kind: 154
    jedes_weitere_kind: 179
    reference: Zweites Gesetz zur Familienförderung, BGBl. I 2001 S. 2074
  2009-01-01:
    erstes_und_zweites_kind: 164
    drittes_kind: 170
    jedes_weitere_kind: 195
    reference: Familienleistungsgesetz, BGBl. I 2008 S. 2955
  2010-01-01:
    erstes_und_zweites_kind: 184
    drittes_kind: 190
    jedes_weitere_kind: 215
    reference: Wachstumsbeschleunigungsgesetz, BGBl. I 2009 S. 3950
  2015-01-01:
    erstes_und_zweites_kind: 188
    drittes_kind: 194
    jedes_weitere_kind: 219
    reference: Gesetz vom 16.7.2015, BGBl. I S. 1202
  2016-01-01:
    erstes_und_zweites_kind: 190
    drittes_kind: 196
    jedes_weitere_kind: 221
    reference: Gesetz vom 16.7.2015, BGBl. I S. 1202
  2017-01-01:
    erstes_und_zweites_kind: 192
    drittes_kind: 198
    jedes_weitere_kind: 223
    reference: Gesetz vom 20.12.2016, BGBl. I S. 3000
  2018-01-01:
    erstes_und_zweites_kind: 194
    drittes_kind: 200
    jedes_weitere_kind: 225
    reference: Gesetz vom 20.12.2016, BGBl. I S. 3000
  2019-07-01:
    erstes_und_zweites_kind: 204
    drittes_kind: 210
    jedes_weitere_kind: 235
    reference: Familienentlastungsgesetz, BGBl. I 2018 S. 2210
  2021-01-01:
    erstes_und_zweites_kind: 219
    drittes_kind: 225
    jedes_weitere_kind: 250
    reference: Zweites Familienentlastungsgesetz, BGBl. I 2020 S. 2616
  2023-01-01:
    note: Replaced by satz_m.

volljährigkeit:
  name: Alter, bis zu dem jedes Kind berücksichtigt wird
  description: § 32 Abs. 3 EStG
  unit: YEARS
  type: scalar
  2002-01-01:
    value: 18
    reference: Jahressteuergesetz 1996, BGBl. I 1995 S. 1250

altersgrenze_ausbildung:
  name: Altersgrenze für Kinder in Ausbildung
  description: § 32 Abs. 4 Satz 1 Nr. 2 EStG
  unit: YEARS
  type: scalar
  2009-01-01:
    value: 25
    reference: Steueränderungsgesetz 2007, BGBl. I 2006 S. 1652

altersgrenze_nach_geburtsjahr:
  name: Altersgrenze für Kinder in Ausbildung, nach Geburtsjahr
  description: § 32 Abs. 4 Satz 1 Nr. 2, § 52 Abs. 40 EStG a. F.; the first year stands for all earlier ones, the last for all later ones.
  input_unit: CALENDAR_YEAR
  output_unit: YEARS
  type: consecutive_int_lookup_table
  2002-01-01:
    1981: 27
    1982: 27
    1983: 27
    reference: Jahressteuergesetz 1996, BGBl. I 1995 S. 1250
  2007-01-01:
    1981: 27
    1982: 26
    1983: 25
    reference: Steueränderungsgesetz 2007, BGBl. I 2006 S. 1652
  2009-01-01:
    note: Replaced by altersgrenze_ausbildung.

einkommensgrenze_y:
  name: Grenzbetrag der Einkünfte und Bezüge des Kindes
  description: § 32 Abs. 4 Satz 2 EStG a. F.
  unit: EUR_FLOW
  type: scalar
  2002-01-01:
    value: 7188
    reference: Zweites Gesetz zur Familienförderung, BGBl. I 2001 S. 2074
  2004-01-01:
    value: 7680
    reference: Haushaltsbegleitgesetz 2004, BGBl. I 2003 S. 3076
  2010-01-01:
    value: 8004
    reference: Bürgerentlastungsgesetz Krankenversicherung, BGBl. I 2009 S. 1959
  2012-01-01:
    note: Replaced by höchstarbeitszeit_w.

höchstarbeitszeit_w:
  name: Unschädliche Wochenarbeitszeit
  description: § 32 Abs. 4 Satz 3 EStG
  unit: HOURS_FLOW
  type: scalar
  2012-01-01:
    value: 20
    reference: Steuervereinfachungsgesetz 2011, BGBl. I 2011 S. 2131
