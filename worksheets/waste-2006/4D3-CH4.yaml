like: ../wastewater-2019/4D3-CH4
header:
  Category: Other Wastewater, with the 2006 Guidelines
  Sheet: Supplement S3 CH_{4} from Other Wastewater, by the Country's Own Factors
