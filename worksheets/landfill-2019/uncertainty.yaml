# What differs from landfill-2006/uncertainty.yaml, whose other rules hold here too.

inputs:
  waste_types.docf_fraction:
    name: DOCf
    percent_by_default:
      less: swds_docf_less
      moderately: swds_docf_moderately
      highly: swds_docf_highly
      bulk: swds_docf_default_bulk
  industrial_streams.docf_fraction: {name: DOCf, otherwise: swds_docf_default_bulk, per: [stream]}

  site_shares.poor_semi_aerobic_fraction: &share
    name: "Share of MSW: {heading}"
    whole: {across: sites}
  site_shares.active_aeration_fraction: *share
  site_shares.poor_active_aeration_fraction: *share
  industrial_site_shares.poor_semi_aerobic_fraction: &industrial_share
    name: "Share of industrial waste: {heading}"
    whole: {across: sites}
  industrial_site_shares.active_aeration_fraction: *industrial_share
  industrial_site_shares.poor_active_aeration_fraction: *industrial_share
