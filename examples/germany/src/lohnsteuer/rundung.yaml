auf_cent_y:
  name: Abrundung eines Jahresbetrags auf volle Cent
  description: The year's wage, each part of the Vorsorgepauschale, and the surcharge.
  unit: EUR_FLOW
  type: rounding
  2015-01-01:
    step: 0.01
    direction: down
    reference: § 39b Abs. 2 Satz 10 EStG, § 4 Satz 3 SolzG 1995, Programmablaufplan

auf_cent_m:
  name: Abrundung eines Monatsbetrags auf volle Cent
  description: The month's share of the tax and of the surcharge.
  unit: EUR_FLOW
  type: rounding
  2015-01-01:
    step: 0.01
    direction: down
    reference: § 39b Abs. 2 Satz 10 EStG

auf_euro_y:
  name: Abrundung auf volle Euro
  description: The taxable amount and each amount of tax.
  unit: EUR_FLOW
  type: rounding
  2015-01-01:
    step: 1
    direction: down
    reference: § 32a Abs. 1 Satz 1 und 6 EStG, Programmablaufplan

auf_euro_aufwärts_y:
  name: Aufrundung auf volle Euro
  description: The Vorsorgepauschale and the relief for the old.
  unit: EUR_FLOW
  type: rounding
  2015-01-01:
    step: 1
    direction: up
    reference: Programmablaufplan (§ 39b Abs. 6 EStG)

rundung_vergleichsbeträge_y:
  name: Rundung der Vergleichsbeträge in den Steuerklassen V und VI
  description: Five quarters and three quarters of the taxable amount.
  unit: EUR_FLOW
  type: rounding
  2015-01-01:
    step: 0.01
    direction: down
    reference: Programmablaufplan (§ 39b Abs. 6 EStG)
  2026-01-01:
    step: 1
    direction: down
    reference: Programmablaufplan 2026
