# The statute writes a progressive zone as (a y + b) y + c, where y is a ten-thousandth of the income
# above the zone's base. Here that is quadratic = a × 10⁻⁸, slope = b × 10⁻⁴ and intercept = c.
# Where an intercept had to be worked out, the published formula stands beside it.
tarif_y:
  name: Einkommensteuertarif
  description: § 32a Abs. 1 EStG, in each year's final form.
  input_unit: DM_FLOW
  output_unit: DM_FLOW
  reference_period: Year
  type: piecewise_quadratic
  1990-01-01:
    reference: Steuerreformgesetz 1990, BGBl. I 1988 S. 1093
    intervals:
      - {interval: '(-inf, 5616]', intercept: 0}
      - {interval: '(5616, 8100]', intercept: 0.04, slope: 0.19} # 0.19 x − 1067
      - {interval: '(8100, 120041]', intercept: 472, slope: 0.19, quadratic: 151.94e-8}
      - {interval: '(120041, inf)', intercept: 40779.73, slope: 0.53} # 0.53 x − 22842
  1996-01-01:
    reference: Jahressteuergesetz 1996, BGBl. I 1995 S. 1250
    intervals:
      - {interval: '(-inf, 12042]', intercept: 0}
      - {interval: '(12042, 55674]', intercept: 0, slope: 0.259, quadratic: 86.63e-8}
      - {interval: '(55674, 120041]', intercept: 12949, slope: 0.3346, quadratic: 151.91e-8}
      - {interval: '(120041, inf)', intercept: 40779.73, slope: 0.53} # 0.53 x − 22842
  1998-01-01:
    reference: Jahressteuergesetz 1997, BGBl. I 1996 S. 2049
    intervals:
      - {interval: '(-inf, 12312]', intercept: 0}
      - {interval: '(12312, 58590]', intercept: 0, slope: 0.259, quadratic: 91.19e-8}
      - {interval: '(58590, 120041]', intercept: 13938, slope: 0.3434, quadratic: 151.96e-8}
      - {interval: '(120041, inf)', intercept: 40778.73, slope: 0.53} # 0.53 x − 22843
  1999-01-01:
    reference: Steuerentlastungsgesetz 1999, BGBl. I 1998 S. 3779
    intervals:
      - {interval: '(-inf, 13014]', intercept: 0}
      - {interval: '(13014, 17010]', intercept: 0, slope: 0.239, quadratic: 350.35e-8}
      - {interval: '(17010, 66312]', intercept: 1011, slope: 0.267, quadratic: 101.31e-8}
      - {interval: '(66312, 120041]', intercept: 16637, slope: 0.3669, quadratic: 151.93e-8}
      - {interval: '(120041, inf)', intercept: 40735.73, slope: 0.53} # 0.53 x − 22886
  2000-01-01:
    reference: Steuerentlastungsgesetz 1999/2000/2002, BGBl. I 1999 S. 402
    intervals:
      - {interval: '(-inf, 13446]', intercept: 0}
      - {interval: '(13446, 17442]', intercept: 0, slope: 0.229, quadratic: 262.76e-8}
      - {interval: '(17442, 114695]', intercept: 957, slope: 0.25, quadratic: 133.74e-8}
      - {interval: '(114695, inf)', intercept: 37919.45, slope: 0.51} # 0.51 x − 20575
  2001-01-01:
    reference: Steuersenkungsgesetz, BGBl. I 2000 S. 1433
    intervals:
      - {interval: '(-inf, 14094)', intercept: 0}
      # (387.89 y + 1990) y, where y = (x − 14040) / 10000
      - {interval: '[14094, 18090)', intercept: 10.7573108724, slope: 0.1994189212, quadratic: 387.89e-8}
      # (142.49 y + 2300) y + 857, where y = (x − 18036) / 10000
      - {interval: '[18090, 107568)', intercept: 869.4241550084, slope: 0.2301538892, quadratic: 142.49e-8}
      - {interval: '[107568, inf)', intercept: 32871.48, slope: 0.485} # 0.485 x − 19299
  2002-01-01:
    reference: Steuersenkungsgesetz, BGBl. I 2000 S. 1433
    input_unit: EUR_FLOW
    output_unit: EUR_FLOW
    intervals:
      - {interval: '(-inf, 7236)', intercept: 0}
      # (768.85 y + 1990) y, where y = (x − 7200) / 10000
      - {interval: '[7236, 9252)', intercept: 7.173964296, slope: 0.199553572, quadratic: 768.85e-8}
      # (278.65 y + 2300) y + 432, where y = (x − 9216) / 10000
      - {interval: '[9252, 55008)', intercept: 440.283611304, slope: 0.230200628, quadratic: 278.65e-8}
      - {interval: '[55008, inf)', intercept: 16806.88, slope: 0.485} # 0.485 x − 9872
  2004-01-01:
    reference: Haushaltsbegleitgesetz 2004, BGBl. I 2003 S. 3076
    intervals:
      - {interval: '(-inf, 7664]', intercept: 0}
      - {interval: '(7664, 12739]', intercept: 0, slope: 0.16, quadratic: 793.10e-8}
      - {interval: '(12739, 52151]', intercept: 1016, slope: 0.2405, quadratic: 265.78e-8}
      - {interval: '(52151, inf)', intercept: 14622.95, slope: 0.45} # 0.45 x − 8845
  2005-01-01:
    reference: Haushaltsbegleitgesetz 2004, BGBl. I 2003 S. 3076
    intervals:
      - {interval: '(-inf, 7664]', intercept: 0}
      - {interval: '(7664, 12739]', intercept: 0, slope: 0.15, quadratic: 883.74e-8}
      - {interval: '(12739, 52151]', intercept: 989, slope: 0.2397, quadratic: 228.74e-8}
      - {interval: '(52151, inf)', intercept: 13989.42, slope: 0.42} # 0.42 x − 7914
  2007-01-01:
    reference: Steueränderungsgesetz 2007, BGBl. I 2006 S. 1652
    intervals:
      - {interval: '(-inf, 7664]', intercept: 0}
      - {interval: '(7664, 12739]', intercept: 0, slope: 0.15, quadratic: 883.74e-8}
      - {interval: '(12739, 52151]', intercept: 989, slope: 0.2397, quadratic: 228.74e-8}
      - {interval: '(52151, 250000]', intercept: 13989.42, slope: 0.42} # 0.42 x − 7914
      - {interval: '(250000, inf)', intercept: 97086, slope: 0.45} # 0.45 x − 15414
  2009-01-01:
    reference: Gesetz vom 2.3.2009, BGBl. I S. 416
    intervals:
      - {interval: '(-inf, 7834]', intercept: 0}
      - {interval: '(7834, 13139]', intercept: 0, slope: 0.14, quadratic: 939.68e-8}
      - {interval: '(13139, 52551]', intercept: 1007, slope: 0.2397, quadratic: 228.74e-8}
      - {interval: '(52551, 250400]', intercept: 14007.42, slope: 0.42} # 0.42 x − 8064
      - {interval: '(250400, inf)', intercept: 97104, slope: 0.45} # 0.45 x − 15576
  2010-01-01:
    reference: Gesetz vom 2.3.2009, BGBl. I S. 416
    intervals:
      - {interval: '(-inf, 8004]', intercept: 0}
      - {interval: '(8004, 13469]', intercept: 0, slope: 0.14, quadratic: 912.17e-8}
      - {interval: '(13469, 52881]', intercept: 1038, slope: 0.2397, quadratic: 228.74e-8}
      - {interval: '(52881, 250730]', intercept: 14038.02, slope: 0.42} # 0.42 x − 8172
      - {interval: '(250730, inf)', intercept: 97134.5, slope: 0.45} # 0.45 x − 15694
  2013-01-01:
    reference: Gesetz zum Abbau der kalten Progression, BGBl. I 2013 S. 283
    intervals:
      - {interval: '(-inf, 8130]', intercept: 0}
      - {interval: '(8130, 13469]', intercept: 0, slope: 0.14, quadratic: 933.70e-8}
      - {interval: '(13469, 52881]', intercept: 1014, slope: 0.2397, quadratic: 228.74e-8}
      - {interval: '(52881, 250730]', intercept: 14014.02, slope: 0.42} # 0.42 x − 8196
      - {interval: '(250730, inf)', intercept: 97110.5, slope: 0.45} # 0.45 x − 15718
  2014-01-01:
    reference: Gesetz zum Abbau der kalten Progression, BGBl. I 2013 S. 283
    intervals:
      - {interval: '(-inf, 8354]', intercept: 0}
      - {interval: '(8354, 13469]', intercept: 0, slope: 0.14, quadratic: 974.58e-8}
      - {interval: '(13469, 52881]', intercept: 971, slope: 0.2397, quadratic: 228.74e-8}
      - {interval: '(52881, 250730]', intercept: 13971.02, slope: 0.42} # 0.42 x − 8239
      - {interval: '(250730, inf)', intercept: 97067.5, slope: 0.45} # 0.45 x − 15761
  2015-01-01:
    reference: Gesetz vom 16.7.2015, BGBl. I S. 1202
    intervals:
      - {interval: '(-inf, 8472]', intercept: 0}
      - {interval: '(8472, 13469]', intercept: 0, slope: 0.14, quadratic: 997.60e-8}
      - {interval: '(13469, 52881]', intercept: 948.68, slope: 0.2397, quadratic: 228.74e-8}
      - {interval: '(52881, 250730]', intercept: 13948.73, slope: 0.42} # 0.42 x − 8261.29
      - {interval: '(250730, inf)', intercept: 97045.31, slope: 0.45} # 0.45 x − 15783.19
  2016-01-01:
    reference: Gesetz vom 16.7.2015, BGBl. I S. 1202
    intervals:
      - {interval: '(-inf, 8652]', intercept: 0}
      - {interval: '(8652, 13669]', intercept: 0, slope: 0.14, quadratic: 993.62e-8}
      - {interval: '(13669, 53665]', intercept: 952.48, slope: 0.2397, quadratic: 225.40e-8}
      - {interval: '(53665, 254446]', intercept: 14145.16, slope: 0.42} # 0.42 x − 8394.14
      - {interval: '(254446, inf)', intercept: 98473.18, slope: 0.45} # 0.45 x − 16027.52
  2017-01-01:
    reference: Gesetz vom 20.12.2016, BGBl. I S. 3000
    intervals:
      - {interval: '(-inf, 8820]', intercept: 0}
      - {interval: '(8820, 13769]', intercept: 0, slope: 0.14, quadratic: 1007.27e-8}
      - {interval: '(13769, 54057]', intercept: 939.57, slope: 0.2397, quadratic: 223.76e-8}
      - {interval: '(54057, 256303]', intercept: 14228.5, slope: 0.42} # 0.42 x − 8475.44
      - {interval: '(256303, inf)', intercept: 99171.82, slope: 0.45} # 0.45 x − 16164.53
  2018-01-01:
    reference: Gesetz vom 20.12.2016, BGBl. I S. 3000
    intervals:
      - {interval: '(-inf, 9000]', intercept: 0}
      - {interval: '(9000, 13996]', intercept: 0, slope: 0.14, quadratic: 997.80e-8}
      - {interval: '(13996, 54949]', intercept: 948.49, slope: 0.2397, quadratic: 220.13e-8}
      - {interval: '(54949, 260532]', intercept: 14456.83, slope: 0.42} # 0.42 x − 8621.75
      - {interval: '(260532, inf)', intercept: 100801.7, slope: 0.45} # 0.45 x − 16437.7
  2019-01-01:
    reference: Familienentlastungsgesetz, BGBl. I 2018 S. 2210
    intervals:
      - {interval: '(-inf, 9168]', intercept: 0}
      - {interval: '(9168, 14254]', intercept: 0, slope: 0.14, quadratic: 980.14e-8}
      - {interval: '(14254, 55960]', intercept: 965.58, slope: 0.2397, quadratic: 216.16e-8}
      - {interval: '(55960, 265326]', intercept: 14722.3, slope: 0.42} # 0.42 x − 8780.9
      - {interval: '(265326, inf)', intercept: 102656.02, slope: 0.45} # 0.45 x − 16740.68
  2020-01-01:
    reference: Familienentlastungsgesetz, BGBl. I 2018 S. 2210
    intervals:
      - {interval: '(-inf, 9408]', intercept: 0}
      - {interval: '(9408, 14532]', intercept: 0, slope: 0.14, quadratic: 972.87e-8}
      - {interval: '(14532, 57051]', intercept: 972.79, slope: 0.2397, quadratic: 212.02e-8}
      - {interval: '(57051, 270500]', intercept: 14997.68, slope: 0.42} # 0.42 x − 8963.74
      - {interval: '(270500, inf)', intercept: 104646.26, slope: 0.45} # 0.45 x − 17078.74
  2021-01-01:
    reference: Zweites Familienentlastungsgesetz, BGBl. I 2020 S. 2616
    intervals:
      - {interval: '(-inf, 9744]', intercept: 0}
      - {interval: '(9744, 14753]', intercept: 0, slope: 0.14, quadratic: 995.21e-8}
      - {interval: '(14753, 57918]', intercept: 950.96, slope: 0.2397, quadratic: 208.85e-8}
      - {interval: '(57918, 274612]', intercept: 15188.93, slope: 0.42} # 0.42 x − 9136.63
      - {interval: '(274612, inf)', intercept: 106200.41, slope: 0.45} # 0.45 x − 17374.99
  2022-01-01:
    reference: Steuerentlastungsgesetz 2022, BGBl. I 2022 S. 749
    intervals:
      - {interval: '(-inf, 10347]', intercept: 0}
      - {interval: '(10347, 14926]', intercept: 0, slope: 0.14, quadratic: 1088.67e-8}
      - {interval: '(14926, 58596]', intercept: 869.32, slope: 0.2397, quadratic: 206.43e-8}
      - {interval: '(58596, 277825]', intercept: 15273.87, slope: 0.42} # 0.42 x − 9336.45
      - {interval: '(277825, inf)', intercept: 107350.05, slope: 0.45} # 0.45 x − 17671.2
  2023-01-01:
    reference: Inflationsausgleichsgesetz, BGBl. I 2022 S. 2230
    intervals:
      - {interval: '(-inf, 10908]', intercept: 0}
      - {interval: '(10908, 15999]', intercept: 0, slope: 0.14, quadratic: 979.18e-8}
      - {interval: '(15999, 62809]', intercept: 966.53, slope: 0.2397, quadratic: 192.59e-8}
      - {interval: '(62809, 277825]', intercept: 16406.8, slope: 0.42} # 0.42 x − 9972.98
      - {interval: '(277825, inf)', intercept: 106713.52, slope: 0.45} # 0.45 x − 18307.73
  2024-01-01:
    reference: Gesetz vom 2.12.2024, BGBl. 2024 I Nr. 386
    intervals:
      - {interval: '(-inf, 11784]', intercept: 0}
      - {interval: '(11784, 17005]', intercept: 0, slope: 0.14, quadratic: 954.80e-8}
      - {interval: '(17005, 66760]', intercept: 991.21, slope: 0.2397, quadratic: 181.19e-8}
      - {interval: '(66760, 277825]', intercept: 17402.89, slope: 0.42} # 0.42 x − 10636.31
      - {interval: '(277825, inf)', intercept: 106050.19, slope: 0.45} # 0.45 x − 18971.06
  2025-01-01:
    reference: Steuerfortentwicklungsgesetz, BGBl. 2024 I Nr. 449
    intervals:
      - {interval: '(-inf, 12096]', intercept: 0}
      - {interval: '(12096, 17443]', intercept: 0, slope: 0.14, quadratic: 932.30e-8}
      - {interval: '(17443, 68480]', intercept: 1015.13, slope: 0.2397, quadratic: 176.64e-8}
      - {interval: '(68480, 277825]', intercept: 17849.68, slope: 0.42} # 0.42 x − 10911.92
      - {interval: '(277825, inf)', intercept: 105774.58, slope: 0.45} # 0.45 x − 19246.67
  2026-01-01:
    reference: Steuerfortentwicklungsgesetz, BGBl. 2024 I Nr. 449
    intervals:
      - {interval: '(-inf, 12348]', intercept: 0}
      - {interval: '(12348, 17799]', intercept: 0, slope: 0.14, quadratic: 914.51e-8}
      - {interval: '(17799, 69878]', intercept: 1034.87, slope: 0.2397, quadratic: 173.10e-8}
      - {interval: '(69878, 277825]', intercept: 18213.13, slope: 0.42} # 0.42 x − 11135.63
      - {interval: '(277825, inf)', intercept: 105550.87, slope: 0.45} # 0.45 x − 19470.38

rundung_einkommen_y:
  name: Rundung des zu versteuernden Einkommens
  description: § 32a Abs. 1 Satz 1 EStG; until 2003 § 32a Abs. 2, which made the tariff a table of steps.
  unit: DM_FLOW
  type: rounding
  1990-01-01:
    step: 54
    direction: down
    reference: Steuerreformgesetz 1990, BGBl. I 1988 S. 1093
  2001-01-01:
    step: 54
    direction: down
    add_after: 27
    reference: Steuersenkungsgesetz, BGBl. I 2000 S. 1433
  2002-01-01:
    unit: EUR_FLOW
    step: 36
    direction: down
    add_after: 18
    reference: Steuersenkungsgesetz, BGBl. I 2000 S. 1433
  2004-01-01:
    step: 1
    direction: down
    reference: Haushaltsbegleitgesetz 2004, BGBl. I 2003 S. 3076

rundung_steuer_y:
  name: Rundung des Steuerbetrags
  description: § 32a Abs. 1 Satz 6 EStG; until 2003 § 32a Abs. 3.
  unit: DM_FLOW
  type: rounding
  1990-01-01:
    step: 1
    direction: down
    reference: Steuerreformgesetz 1990, BGBl. I 1988 S. 1093
  2002-01-01:
    unit: EUR_FLOW
    step: 1
    direction: down
    reference: Steuersenkungsgesetz, BGBl. I 2000 S. 1433
