# What the IPCC's tables allow for a figure of the background tables, by quantity and category.
#
# within: the defaults whose values and ranges it is held to, as `parameter` or `parameter/key`.
# times: the factor from their unit to the table's.
# up_to: there is no lower end, and the highest default may be exceeded by this factor.
# net: the factor is taken without recovery, as the default is.
# limit: no figure can be higher, for the reason in `because`.

mcf:
  5.A: {limit: 1, because: it is a fraction}
  5.A.1.a: {within: [swds_mcf/managed_anaerobic]}
  5.A.1.b: {within: [swds_mcf/managed_well_semi_aerobic, swds_mcf/managed_poorly_semi_aerobic]}
  5.A.1.c:
    within: [swds_mcf/managed_well_active_aeration, swds_mcf/managed_poorly_active_aeration]
  5.A.2: {within: [swds_mcf/unmanaged_deep, swds_mcf/unmanaged_shallow]}
  5.A.3: {within: [swds_mcf/uncategorised]}
docf:
  5.A: {within: [docf], times: 100, unit: "%", limit: 100, because: it is a percentage}
CH4_factor:
  5.B.1: {within: [biological_ch4_ef/composting_dry], unit: g per kg of dry waste}
  5.B.2: {within: [biological_ch4_ef/digestion_dry], unit: g per kg of dry waste, net: true}
  # Section 5.7 gives the default factors of burning an uncertainty of 100%.
  5.C.1: {within: [incineration_ch4_ef], times: 0.001, up_to: 2, unit: kg per t}
  5.C.2: {within: [open_burning_ch4_ef], times: 0.001, up_to: 2, unit: kg per t}
  # Tables 6.7 and 6.10 give Bo an uncertainty of 30%.
  5.D:
    {within: [bo_bod_2006], up_to: 1, unit: kg per kg, limit: 0.78,
     because: "Bo, the most CH4 that organics can give, is 0.6 ± 30% per kg of BOD"}
  5.D.2: {within: [bo_cod_2006], up_to: 1, unit: kg per kg of COD}
N2O_factor:
  5.B.1: {within: [biological_n2o_ef/composting_dry], unit: g per kg of dry waste}
  5.C.1: {within: [incineration_n2o_ef], times: 0.001, up_to: 2, unit: kg per t}
  5.C.2: {within: [open_burning_n2o_ef], times: 0.001, up_to: 2, unit: kg per t}
  5.D: {within: [n2o_effluent_ef_2006], unit: kg N2O-N per kg N}
CO2_factor:
  5.C: {limit: 3667, unit: kg per t, because: a tonne of pure carbon gives no more}
nitrogen_in_protein:
  5.D: {within: [f_npr_2006], limit: 1, because: it is a fraction}
non_consumed:
  5.D: {within: [f_non_con_2006]}
co_discharged:
  5.D: {within: [f_ind_com_2006]}
plant_use:
  5.D: {limit: 100, unit: "%", because: it is a percentage}
