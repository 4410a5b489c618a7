tax__allowance_y:
  2025-01-01: {value: 15000}
