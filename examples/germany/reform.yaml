# A flat tax: 25 % of the income above 18,000 euros a year. Wage tax follows the tariff.
einkommensteuer__tarif_y:
  2026-01-01:
    intervals:
      - {interval: '(-inf, 18000]', intercept: 0}
      - {interval: '(18000, inf)', slope: 0.25}
