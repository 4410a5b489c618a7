wohnfläche_erste_person:
  name: Angemessene Wohnfläche für eine Person
  description: A typical value. The states allow 45 to 50 square meters.
  unit: SQUARE_METERS
  type: scalar
  2005-01-01: {value: 45, reference: § 22 Abs. 1 SGB II with the states' guidelines under § 10 WoFG}

wohnfläche_je_weitere_person:
  name: Angemessene Wohnfläche für jede weitere Person
  description: A typical value. The states allow 10 to 15 square meters.
  unit: SQUARE_METERS
  type: scalar
  2005-01-01: {value: 15, reference: § 22 Abs. 1 SGB II with the states' guidelines under § 10 WoFG}

mietobergrenze_pro_qm_m:
  name: Quadratmeterhöchstmiete
  description: Rent and heating. An assumption and no statutory figure, since each district sets its own.
  unit: EUR_PER_SQUARE_METER_FLOW
  type: scalar
  2005-01-01: {value: 10, reference: '§ 22 Abs. 1, § 22b Abs. 1 Satz 3 SGB II'}
