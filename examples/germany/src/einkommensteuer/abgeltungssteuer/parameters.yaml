satz:
  name: Steuersatz auf Kapitalerträge
  description: § 32d Abs. 1 Satz 1 EStG
  unit: DIMENSIONLESS
  type: scalar
  min: 0
  max: 1
  2009-01-01:
    value: 0.25
    reference: Unternehmensteuerreformgesetz 2008, BGBl. I 2007 S. 1912
