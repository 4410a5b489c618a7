rate: {unit: DIMENSIONLESS, type: scalar, 2025-01-01: {value: 0.2}}
taper: {unit: DIMENSIONLESS, type: scalar, 2025-01-01: {value: 0.55}}
allowance_m: {unit: EUR_FLOW, type: scalar, 2025-01-01: {value: 100}}
ceiling_m: {unit: EUR_FLOW, type: scalar, 2025-01-01: {value: 5500}}
threshold_m: {unit: EUR_FLOW, type: scalar, 2025-01-01: {value: 1200}}
benefit_m: {unit: EUR_FLOW, type: scalar, 2025-01-01: {value: 560}}
