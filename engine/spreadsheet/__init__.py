"""Load, parse, evaluate and patch any workbook. Nothing here knows the IPCC's forms."""
