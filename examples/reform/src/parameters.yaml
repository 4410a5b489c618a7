geschwisterbonus_m:
  name: Geschwisterbonus
  description: What each child after the first gets on top of the child benefit.
  unit: EUR_FLOW
  type: scalar
  2026-01-01:
    value: 50
