# Within both limits; two persons with 80 m² at 8 €, of which 60 m² count; one person with 50 m²
# at 14 €, of which 45 m² count at 10 €.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1, 2, 3]
    hh_id: [0, 1, 1, 2]
    wohnen__bruttokaltmiete_m_hh: [300, 560, 560, 600]
    wohnen__heizkosten_m_hh: [60, 80, 80, 100]
    wohnen__wohnfläche_hh: [40, 80, 80, 50]
outputs:
  bürgergeld__kosten_der_unterkunft_m: [360, 240, 240, 450]
  bürgergeld__kosten_der_unterkunft_m_hh: [360, 480, 480, 450]
