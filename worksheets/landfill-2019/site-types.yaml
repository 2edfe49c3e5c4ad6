like: ../landfill-2006/site-types
rows:
  - fixed: [
      "Unmanaged, shallow", "Unmanaged, deep", "Managed, anaerobic",
      "Managed well, semi-aerobic", "Managed poorly, semi-aerobic",
      "Managed well, active aeration", "Managed poorly, active aeration", Uncategorised,
    ]
