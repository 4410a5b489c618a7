satz:
  name: Zuschlagsatz
  description: § 4 Satz 1 SolzG 1995; until 1992 § 4 Nr. 1 SolZG 1991.
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  1991-01-01:
    value: 0.0375
    reference: Solidaritätszuschlaggesetz, BGBl. I 1991 S. 1318
  1993-01-01:
    value: 0
    reference: § 3 Abs. 1 Nr. 1 SolZG 1991, which names only 1991 and 1992
  1995-01-01:
    value: 0.075
    reference: Solidaritätszuschlaggesetz 1995, BGBl. I 1993 S. 944
  1998-01-01:
    value: 0.055
    reference: Gesetz vom 21.11.1997, BGBl. I S. 2743

freigrenze_y:
  name: Freigrenze
  description: § 3 Abs. 3 Satz 1 Nr. 2 SolzG 1995; twice as much with splitting (Nr. 1).
  unit: DM_FLOW
  type: scalar
  1995-01-01:
    value: 1332
    reference: Solidaritätszuschlaggesetz 1995, BGBl. I 1993 S. 944
  1998-01-01:
    value: 1836
    reference: Gesetz vom 21.11.1997, BGBl. I S. 2743
  2002-01-01:
    unit: EUR_FLOW
    value: 972
    reference: Steuer-Euroglättungsgesetz, BGBl. I 2000 S. 1790
  2021-01-01:
    value: 16956
    reference: Gesetz vom 10.12.2019, BGBl. I S. 2115
  2023-01-01:
    value: 17543
    reference: Inflationsausgleichsgesetz, BGBl. I 2022 S. 2230
  2024-01-01:
    value: 18130
    reference: Inflationsausgleichsgesetz, BGBl. I 2022 S. 2230
  2025-01-01:
    value: 19950
    reference: Steuerfortentwicklungsgesetz, BGBl. 2024 I Nr. 449
  2026-01-01:
    value: 20350
    reference: Steuerfortentwicklungsgesetz, BGBl. 2024 I Nr. 449

milderungssatz:
  name: Höchstsatz auf die Steuer über der Freigrenze
  description: § 4 Satz 2 SolzG 1995
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  1995-01-01:
    value: 0.2
    reference: Solidaritätszuschlaggesetz 1995, BGBl. I 1993 S. 944
  2021-01-01:
    value: 0.119
    reference: Gesetz vom 10.12.2019, BGBl. I S. 2115

abrundung_y:
  name: Abrundung des Zuschlags
  description: Fractions of a pfennig or cent are dropped.
  unit: DM_FLOW
  type: rounding
  1991-01-01:
    step: 0.01
    direction: down
    reference: § 4 Satz 2 SolZG 1991
  2002-01-01:
    unit: EUR_FLOW
    step: 0.01
    direction: down
    reference: § 4 Satz 3 SolzG 1995
